/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `keyturn_audit_events` (
  `id` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `type` varchar(40) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `actor_id` char(36) CHARACTER SET ascii COLLATE ascii_bin DEFAULT NULL,
  `user_id` char(36) CHARACTER SET ascii COLLATE ascii_bin DEFAULT NULL,
  `organization_id` char(36) CHARACTER SET ascii COLLATE ascii_bin DEFAULT NULL,
  `ip_address` varchar(45) CHARACTER SET ascii COLLATE ascii_bin DEFAULT NULL,
  `detail` text CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `created_at` datetime(3) NOT NULL,
  PRIMARY KEY (`id`),
  KEY `by_user` (`user_id`),
  KEY `by_organization` (`organization_id`),
  KEY `by_type` (`type`),
  KEY `by_time` (`created_at`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `keyturn_audit_events` VALUES ('01a2a430-ef5a-70b8-9492-b5b51454e268','user.created',NULL,'01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'{}','2026-12-23 18:36:40.134');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a430-ff1c-705b-bba0-1800fb1fb641','role.assigned',NULL,'01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'{\"role\":\"admin\"}','2026-12-23 18:36:44.188');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-1287-7218-a6a7-c6cbb21cb6c7','user.created',NULL,'01a2a431-1276-70cc-ad75-0a150a157f90',NULL,'127.0.0.1','{}','2026-12-23 18:36:49.142');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-12b7-72fc-b02b-498444a41233','organization.created',NULL,'01a2a431-1276-70cc-ad75-0a150a157f90','01a2a431-1290-756a-ba70-ce3e99346448','127.0.0.1','{\"name\":\"Acme\"}','2026-12-23 18:36:49.168');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-15f0-77a9-a1b6-fb5e2a9c1c17','email.verified',NULL,'01a2a431-1276-70cc-ad75-0a150a157f90',NULL,'127.0.0.1','{}','2026-12-23 18:36:49.937');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-178c-744e-8775-c1cb4c4a052a','user.created',NULL,'01a2a431-1778-731b-9f23-3aecb82532d8',NULL,'127.0.0.1','{}','2026-12-23 18:36:50.424');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-194a-70d6-93cb-9eb2e0eb5119','email.verified',NULL,'01a2a431-1778-731b-9f23-3aecb82532d8',NULL,'127.0.0.1','{}','2026-12-23 18:36:50.853');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-19e0-70d9-8db6-c46b1dadf97e','invitation.created','01a2a431-1276-70cc-ad75-0a150a157f90',NULL,'01a2a431-1290-756a-ba70-ce3e99346448','127.0.0.1','{\"email\":\"bob@example.com\",\"role\":\"member\"}','2026-12-23 18:36:50.968');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-1b2d-752e-bb3b-5010f57aded7','member.joined','01a2a431-1778-731b-9f23-3aecb82532d8','01a2a431-1778-731b-9f23-3aecb82532d8','01a2a431-1290-756a-ba70-ce3e99346448','127.0.0.1','{\"role\":\"member\"}','2026-12-23 18:36:51.373');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-1dac-735e-ab4e-164ceda6c72f','user.created',NULL,'01a2a431-1d96-76a4-a506-1f1cf16b182a',NULL,'127.0.0.1','{}','2026-12-23 18:36:51.990');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-1fe2-75b3-a220-e38c7dc1286a','email.verified',NULL,'01a2a431-1d96-76a4-a506-1f1cf16b182a',NULL,'127.0.0.1','{}','2026-12-23 18:36:52.517');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-20f7-7760-98a1-793092a801f8','user.created',NULL,'01a2a431-20e5-7379-9e1d-9aa60894366c',NULL,'127.0.0.1','{}','2026-12-23 18:36:52.837');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-22b6-754c-93a0-22baedcef84a','email.verified',NULL,'01a2a431-20e5-7379-9e1d-9aa60894366c',NULL,'127.0.0.1','{}','2026-12-23 18:36:53.269');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-2374-706d-9d76-a9bce5345685','user.created',NULL,'01a2a431-2373-74ba-8724-45919e87ead6',NULL,'127.0.0.1','{}','2026-12-23 18:36:53.491');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-243c-72c0-b210-8551aa7d20fe','user.created',NULL,'01a2a431-243b-707b-a796-767704c7b411',NULL,'127.0.0.1','{}','2026-12-23 18:36:53.691');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-25eb-7533-b35a-595d29137673','email.verified',NULL,'01a2a431-243b-707b-a796-767704c7b411',NULL,'127.0.0.1','{}','2026-12-23 18:36:54.070');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-26ba-7035-8717-eb85bd5f06df','invitation.created','01a2a431-1276-70cc-ad75-0a150a157f90',NULL,'01a2a431-1290-756a-ba70-ce3e99346448','127.0.0.1','{\"email\":\"carol@example.com\",\"role\":\"member\"}','2026-12-23 18:36:54.227');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-293f-73b1-9679-1f0e02103152','password.reset_requested',NULL,'01a2a431-20e5-7379-9e1d-9aa60894366c',NULL,'127.0.0.1','{}','2026-12-23 18:36:54.975');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-29eb-711e-b2c1-b738f01df0c5','email.change_requested','01a2a431-243b-707b-a796-767704c7b411','01a2a431-243b-707b-a796-767704c7b411',NULL,'127.0.0.1','{}','2026-12-23 18:36:55.147');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-2ba3-7560-a18a-57222ea65049','login.succeeded',NULL,'01a2a431-1778-731b-9f23-3aecb82532d8',NULL,'127.0.0.1','{\"method\":\"password\"}','2026-12-23 18:36:55.573');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-2c8a-72b4-b8c0-f9d3d27198b0','login.succeeded',NULL,'01a2a431-1778-731b-9f23-3aecb82532d8',NULL,'127.0.0.1','{\"method\":\"password\"}','2026-12-23 18:36:55.802');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-2d42-7171-932b-727d9b7a9bd2','session.ended',NULL,'01a2a431-1778-731b-9f23-3aecb82532d8',NULL,'127.0.0.1','{\"session_id\":\"01a2a431-2c9d-7463-9854-f189fa72af80\"}','2026-12-23 18:36:56.002');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-2e73-7512-ab97-8603aa7991bf','login.succeeded',NULL,'01a2a431-1778-731b-9f23-3aecb82532d8',NULL,'127.0.0.1','{\"method\":\"password\"}','2026-12-23 18:36:56.295');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-329b-74ed-99d6-8541edcf3505','login.succeeded',NULL,'01a2a431-1778-731b-9f23-3aecb82532d8',NULL,'127.0.0.1','{\"method\":\"password\"}','2026-12-23 18:36:57.366');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-3394-7073-8c34-b2c3ccd760bb','user.created',NULL,'01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{}','2026-12-23 18:36:57.613');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-3508-7504-99af-fb614bbfa9bb','login.succeeded',NULL,'01a2a430-ef46-7561-9270-cb769061e4d0',NULL,'127.0.0.1','{\"method\":\"password\"}','2026-12-23 18:36:57.991');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-3564-726a-be08-69cd52978b23','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role0\"}','2026-12-23 18:36:58.084');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-35b5-7123-8187-300d9fbfb8a1','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role0\"}','2026-12-23 18:36:58.165');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-360e-73e3-a850-74d1bf2cfd13','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role1\"}','2026-12-23 18:36:58.254');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-3670-76ca-8b31-97510b6a2d4e','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role1\"}','2026-12-23 18:36:58.352');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-36c1-73c9-a617-49e4190a38e8','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role2\"}','2026-12-23 18:36:58.433');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-374a-7703-96e1-658607ad5a6d','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role2\"}','2026-12-23 18:36:58.570');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-37b2-71fa-b0cc-dc02df8768e2','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role3\"}','2026-12-23 18:36:58.674');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-37f4-73df-859d-6d4046a74ae8','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role3\"}','2026-12-23 18:36:58.740');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-384a-764a-b1fb-aaaba2d5c582','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role4\"}','2026-12-23 18:36:58.826');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-3889-714d-a59f-544a668e0348','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role4\"}','2026-12-23 18:36:58.889');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-38cb-7534-81f2-aaf9ce5d9946','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role5\"}','2026-12-23 18:36:58.955');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-38fc-70a5-9994-e3684a23335e','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role5\"}','2026-12-23 18:36:59.004');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-392f-701e-9982-4076c5b78203','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role6\"}','2026-12-23 18:36:59.054');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-396a-731c-b115-d96f01545398','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role6\"}','2026-12-23 18:36:59.114');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-39a8-76d9-8c53-5f0548db4b10','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role7\"}','2026-12-23 18:36:59.176');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-39e9-73f6-bc89-9cf07a6820f5','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role7\"}','2026-12-23 18:36:59.240');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-3a31-76f3-b8ff-9f051797cbda','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role8\"}','2026-12-23 18:36:59.312');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-3a6b-7054-a314-eae77646a5b5','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role8\"}','2026-12-23 18:36:59.371');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-3aa9-73ac-8921-3d80e387579e','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role9\"}','2026-12-23 18:36:59.433');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-3aea-726d-af09-e4785fe66c03','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role9\"}','2026-12-23 18:36:59.498');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-3b3e-7709-bf53-edeabc9fafbe','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role10\"}','2026-12-23 18:36:59.582');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-3b7e-7622-89f2-bde6a87b11f5','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role10\"}','2026-12-23 18:36:59.646');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-3bbf-731f-97eb-281a8df7ec57','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role11\"}','2026-12-23 18:36:59.711');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-3bf7-735d-a9a6-361ee2ed74d2','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role11\"}','2026-12-23 18:36:59.767');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-3c45-710c-9853-a760ddc833e6','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role12\"}','2026-12-23 18:36:59.845');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-3ca3-744b-bf0d-13e0b6f813ff','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role12\"}','2026-12-23 18:36:59.939');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-3cdd-70fd-aad0-4e3589e5bb02','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role13\"}','2026-12-23 18:36:59.995');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-3d46-7158-9bb9-b893e2258485','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role13\"}','2026-12-23 18:37:00.102');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-3da9-7428-8343-b1a86afe09f4','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role14\"}','2026-12-23 18:37:00.201');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-3e19-7104-b649-53ee6ec0cd4f','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role14\"}','2026-12-23 18:37:00.313');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-3e67-741c-93f6-098e767d69ac','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role15\"}','2026-12-23 18:37:00.391');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-3eb7-7368-a5f5-745c96b75e92','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role15\"}','2026-12-23 18:37:00.471');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-3f06-77d5-90bc-444fb5c2d6bf','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role16\"}','2026-12-23 18:37:00.550');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-3f87-74cd-9090-06addfd90c04','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role16\"}','2026-12-23 18:37:00.679');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-3fe3-707b-ba81-0afd19247fbc','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role17\"}','2026-12-23 18:37:00.771');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-4025-751c-91d0-fdf9097e4759','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role17\"}','2026-12-23 18:37:00.837');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-4081-71fd-a18f-269cdcd3bc5a','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role18\"}','2026-12-23 18:37:00.929');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-40cc-7409-a6f6-d7a12c9b3bb8','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role18\"}','2026-12-23 18:37:01.004');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-4113-74ef-a117-b74e4b5c5ecc','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role19\"}','2026-12-23 18:37:01.074');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-415d-717e-bc09-974bd494d716','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role19\"}','2026-12-23 18:37:01.149');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-41b8-74fb-b08f-ba1c5e5beeb1','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role20\"}','2026-12-23 18:37:01.240');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-4214-741c-8a30-3845b8a812d2','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role20\"}','2026-12-23 18:37:01.332');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-426f-704a-8c41-99c923aae20c','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role21\"}','2026-12-23 18:37:01.423');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-4312-776d-af62-029eeda3ca8d','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role21\"}','2026-12-23 18:37:01.586');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-4365-759f-8d99-a1f877d35155','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role22\"}','2026-12-23 18:37:01.669');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-43a6-7434-a391-42b90f966b16','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role22\"}','2026-12-23 18:37:01.734');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-43fc-731c-8a92-9d111a740bed','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role23\"}','2026-12-23 18:37:01.820');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-444f-7032-a16f-b483fb58f569','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role23\"}','2026-12-23 18:37:01.903');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-449e-76fb-b650-48e6341cd484','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role24\"}','2026-12-23 18:37:01.982');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-44c9-723c-bb30-4e422b725b9b','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role24\"}','2026-12-23 18:37:02.025');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-450c-71ac-98f3-2d882bd47859','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role25\"}','2026-12-23 18:37:02.092');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-4540-765e-9b1f-0fd34fcfc7d5','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role25\"}','2026-12-23 18:37:02.144');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-4585-75e0-a0c3-ea700d763490','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role26\"}','2026-12-23 18:37:02.213');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-45c6-775a-b4b4-e193752edfa5','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role26\"}','2026-12-23 18:37:02.278');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-45dc-736c-ab7d-f2c508691680','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role27\"}','2026-12-23 18:37:02.300');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-45f8-742e-90f7-9e3a8a4cd610','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role27\"}','2026-12-23 18:37:02.328');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-462a-70df-88ed-949a9c42e2f0','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role28\"}','2026-12-23 18:37:02.378');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-4683-73e8-af14-63b300ff3e31','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role28\"}','2026-12-23 18:37:02.467');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-46c4-71cb-a57f-fccea13713b6','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role29\"}','2026-12-23 18:37:02.532');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-4752-7476-9ca3-c2d136d1080b','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role29\"}','2026-12-23 18:37:02.674');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-47d3-7088-8069-6bbb6dcfd12a','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role30\"}','2026-12-23 18:37:02.803');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-4823-777a-9332-0859f3ee9086','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role30\"}','2026-12-23 18:37:02.883');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-4860-7749-bc1c-14028c406903','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role31\"}','2026-12-23 18:37:02.944');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-489a-77eb-808a-bcbb5525819f','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role31\"}','2026-12-23 18:37:03.002');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-48e0-7213-b8d0-e661e32fa175','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role32\"}','2026-12-23 18:37:03.072');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-4931-723b-acb5-7751a21d9889','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role32\"}','2026-12-23 18:37:03.153');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-498d-722a-883c-d3867dfb71fd','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role33\"}','2026-12-23 18:37:03.245');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-49c2-700a-927e-de3cec26ef40','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role33\"}','2026-12-23 18:37:03.298');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-49f6-71d3-adb0-e8366ad62404','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role34\"}','2026-12-23 18:37:03.350');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-4a16-7558-838e-4a6c52340b76','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role34\"}','2026-12-23 18:37:03.382');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-4a6c-7798-a4ed-8a193cd75b76','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role35\"}','2026-12-23 18:37:03.468');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-4aae-754e-a816-c0c6f81ae718','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role35\"}','2026-12-23 18:37:03.533');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-4af7-7021-b25b-3566b23de621','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role36\"}','2026-12-23 18:37:03.607');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-4b37-7062-a97b-9a1d65a41a00','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role36\"}','2026-12-23 18:37:03.671');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-4b87-72db-b9ab-058fe4548ef5','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role37\"}','2026-12-23 18:37:03.751');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-4bc3-7054-ab19-481fc77d0408','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role37\"}','2026-12-23 18:37:03.811');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-4c15-7408-8c22-d93eab8855d3','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role38\"}','2026-12-23 18:37:03.893');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-4c74-77ea-a7c2-ca25dbf3e3d0','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role38\"}','2026-12-23 18:37:03.988');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-4ce9-730f-8287-2b7b6f92c1c2','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role39\"}','2026-12-23 18:37:04.105');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-4d79-702e-8317-c7a4d595fa06','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role39\"}','2026-12-23 18:37:04.249');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-4e0c-779d-917b-6b99e6edf9bf','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role40\"}','2026-12-23 18:37:04.395');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-4e5e-7391-bc02-39e5ca741ad9','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role40\"}','2026-12-23 18:37:04.478');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-4e9e-775d-8f49-4fbdd2d3dfcc','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role41\"}','2026-12-23 18:37:04.542');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-4edb-772f-a20d-dd10e26aa29a','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role41\"}','2026-12-23 18:37:04.603');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-4f30-77a9-9150-25ccbedd6b4b','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role42\"}','2026-12-23 18:37:04.688');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-4f9c-72b7-a632-52e4552a6077','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role42\"}','2026-12-23 18:37:04.796');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-4ffe-7148-a6fe-26aae95c7a37','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role43\"}','2026-12-23 18:37:04.894');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-5057-77dc-881d-cc760d69e265','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role43\"}','2026-12-23 18:37:04.983');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-509f-777d-b00d-9f15f0e133ff','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role44\"}','2026-12-23 18:37:05.055');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-50d1-7551-8000-4f4aebefc86c','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role44\"}','2026-12-23 18:37:05.105');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-5116-7319-8dfa-9b231be7a209','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role45\"}','2026-12-23 18:37:05.174');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-5162-72cb-aef9-fecd0a2061c2','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role45\"}','2026-12-23 18:37:05.250');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-51a9-7114-90a7-cea7f8a4c18b','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role46\"}','2026-12-23 18:37:05.321');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-51df-749f-b162-77daef905d7a','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role46\"}','2026-12-23 18:37:05.375');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-5232-751d-a40d-4eb6eeb3c99a','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role47\"}','2026-12-23 18:37:05.457');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-527c-76ac-8dd4-cd90498b7da3','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role47\"}','2026-12-23 18:37:05.532');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-52d1-76fe-bb6b-749843cae794','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role48\"}','2026-12-23 18:37:05.617');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-532e-72f2-a475-8b678ed2fcb9','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role48\"}','2026-12-23 18:37:05.710');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-5381-757c-b019-1e80ede4539d','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role49\"}','2026-12-23 18:37:05.793');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-53fa-7028-9c96-1ec727faa4f8','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role49\"}','2026-12-23 18:37:05.914');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-546f-757a-ac16-82e490fee05e','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role50\"}','2026-12-23 18:37:06.031');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-54cf-70fd-b0a5-1b28225b5b81','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role50\"}','2026-12-23 18:37:06.127');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-5523-754d-bf61-6ed685b94665','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role51\"}','2026-12-23 18:37:06.211');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-5578-71a2-926f-64f83eee6f87','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role51\"}','2026-12-23 18:37:06.296');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-55c4-732f-9c98-4fa7ad0562b9','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role52\"}','2026-12-23 18:37:06.372');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-5601-724f-b8a3-3863b978355b','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role52\"}','2026-12-23 18:37:06.433');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-5646-7425-a764-a4d98b8f0a73','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role53\"}','2026-12-23 18:37:06.502');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-56ac-749a-ba36-60ceadf1badc','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role53\"}','2026-12-23 18:37:06.604');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-572a-73ef-9d6d-d6de3070fd13','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role54\"}','2026-12-23 18:37:06.730');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-5762-7319-b3ff-0442cd2a2634','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role54\"}','2026-12-23 18:37:06.786');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-57a4-75ec-b2cd-91d961c3d17c','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role55\"}','2026-12-23 18:37:06.851');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-57e0-7244-931c-614d5d359700','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role55\"}','2026-12-23 18:37:06.912');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-581a-7373-a4d6-2b81a61a0441','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role56\"}','2026-12-23 18:37:06.970');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-587a-725c-9e42-302935c8f4bc','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role56\"}','2026-12-23 18:37:07.066');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-58ae-7536-8604-3954d2fe6ee0','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role57\"}','2026-12-23 18:37:07.118');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-58fa-7139-b9c9-70686a4963fb','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role57\"}','2026-12-23 18:37:07.194');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-594e-7145-9c45-a161eb7b06d3','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role58\"}','2026-12-23 18:37:07.278');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-5995-70d3-b1a5-45bb2d8aef5b','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role58\"}','2026-12-23 18:37:07.349');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-59d4-729f-b4b7-29204556bb2b','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role59\"}','2026-12-23 18:37:07.412');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-5a12-7489-ba98-aeb3b924d5a6','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role59\"}','2026-12-23 18:37:07.474');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-5a66-71fa-a20a-36ff12ad0ea6','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role60\"}','2026-12-23 18:37:07.558');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-5aa6-709d-b3c7-e9cf56edb6f0','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role60\"}','2026-12-23 18:37:07.621');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-5ace-7410-8b3d-22ed2c31587e','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role61\"}','2026-12-23 18:37:07.662');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-5af3-72bc-a40c-b54e8648417e','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role61\"}','2026-12-23 18:37:07.699');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-5b0b-7390-bfbe-73791119d894','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role62\"}','2026-12-23 18:37:07.723');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-5b49-75e2-bc64-68dbb79f413c','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role62\"}','2026-12-23 18:37:07.785');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-5b77-77e9-9279-ef855c9ae5e0','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role63\"}','2026-12-23 18:37:07.831');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-5bae-70dc-a344-288423fad4e7','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role63\"}','2026-12-23 18:37:07.886');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-5bd9-740f-8a1b-2762e4f6fdfa','role.created','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,NULL,'127.0.0.1','{\"role\":\"role64\"}','2026-12-23 18:37:07.929');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-5bff-751e-b008-361fc828d224','role.assigned','01a2a430-ef46-7561-9270-cb769061e4d0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"role\":\"role64\"}','2026-12-23 18:37:07.967');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-5c9b-7770-80aa-85e1eae4cacf','login.succeeded',NULL,'01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'127.0.0.1','{\"method\":\"password\"}','2026-12-23 18:37:08.118');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-5f3f-707e-820a-f0365f830aa3','user.created',NULL,'01a2a431-5f3a-7468-aaeb-ed7575a2f783',NULL,'127.0.0.1','{}','2026-12-23 18:37:08.777');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-5fa9-7582-8c61-10718f7252df','login.succeeded',NULL,'01a2a431-5f3a-7468-aaeb-ed7575a2f783',NULL,'127.0.0.1','{\"method\":\"google\"}','2026-12-23 18:37:08.897');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-6bfd-7478-8297-b23330cb9f38','user.created',NULL,'01a2a431-6bee-717f-b72b-b1f8c826540e',NULL,'127.0.0.1','{}','2026-12-23 18:37:12.046');
INSERT INTO `keyturn_audit_events` VALUES ('01a2a431-6cd6-75f7-9f97-888be5d41e98','invitation.created','01a2a431-1276-70cc-ad75-0a150a157f90',NULL,'01a2a431-1290-756a-ba70-ce3e99346448','127.0.0.1','{\"email\":\"judy@example.com\",\"role\":\"admin\"}','2026-12-23 18:37:12.244');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `keyturn_counters` (
  `name` varchar(80) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `hits` int NOT NULL,
  `expires_at` datetime(3) NOT NULL,
  PRIMARY KEY (`name`),
  KEY `expiry` (`expires_at`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `keyturn_counters` VALUES ('changeEmail:gMqK9vFdRWy0nbpQjpFXRdWohxN3gydV5EcpEeiH-a0',1,'2026-12-23 19:36:54.961');
INSERT INTO `keyturn_counters` VALUES ('credentials:127.0.0.1',24,'2026-12-23 18:37:48.788');
INSERT INTO `keyturn_counters` VALUES ('emailChangeRequested:NqmzgvjA4PObNseY6Lux50ckvTpPgdGCsPqHpGZCneY',1,'2026-12-23 19:36:55.088');
INSERT INTO `keyturn_counters` VALUES ('invitation:4NR8obweti5lD8H9Zgqb-_fLqNxjN9gd9-qaqQcaJKU',1,'2026-12-23 19:36:54.227');
INSERT INTO `keyturn_counters` VALUES ('invitation:X_hgvxGQWWxxiKuFHbaR8PMWnEU5Nunh66L5pH96ABg',1,'2026-12-23 19:36:50.968');
INSERT INTO `keyturn_counters` VALUES ('invitation:pKM_tHbSW2KhvegdQgrAr5i1yx0dDN779HAGzFUw9iI',1,'2026-12-23 19:37:12.244');
INSERT INTO `keyturn_counters` VALUES ('inviter:01a2a431-1276-70cc-ad75-0a150a157f90',3,'2026-12-23 19:36:50.968');
INSERT INTO `keyturn_counters` VALUES ('resetPassword:yM9lIcGT_HQ8f63Ni-BOmDckdk76ZbPDkTttIvCGoR8',1,'2026-12-23 19:36:54.895');
INSERT INTO `keyturn_counters` VALUES ('verifyEmail:4NR8obweti5lD8H9Zgqb-_fLqNxjN9gd9-qaqQcaJKU',1,'2026-12-23 19:36:52.019');
INSERT INTO `keyturn_counters` VALUES ('verifyEmail:Ddk9j1fXI6K3l7PNJU0KZ-vi14v3G_cS6xWiSgrwRZQ',1,'2026-12-23 19:36:57.624');
INSERT INTO `keyturn_counters` VALUES ('verifyEmail:NqmzgvjA4PObNseY6Lux50ckvTpPgdGCsPqHpGZCneY',1,'2026-12-23 19:36:53.695');
INSERT INTO `keyturn_counters` VALUES ('verifyEmail:QFNAzZrJSwi5OACu4_DbLdZzJWvDGJh-UeF361PMobI',1,'2026-12-23 19:36:53.499');
INSERT INTO `keyturn_counters` VALUES ('verifyEmail:RuomkibWO-LeHPoAL1z45dhNpj9dlfDDmNKpPrARAw8',1,'2026-12-23 19:37:12.070');
INSERT INTO `keyturn_counters` VALUES ('verifyEmail:X_hgvxGQWWxxiKuFHbaR8PMWnEU5Nunh66L5pH96ABg',1,'2026-12-23 19:36:50.462');
INSERT INTO `keyturn_counters` VALUES ('verifyEmail:tfyF5VdV-eDQMKEKtEKbaylEhV-aDWAHf-gyvsvEHXI',1,'2026-12-23 19:36:49.218');
INSERT INTO `keyturn_counters` VALUES ('verifyEmail:yM9lIcGT_HQ8f63Ni-BOmDckdk76ZbPDkTttIvCGoR8',1,'2026-12-23 19:36:52.857');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `keyturn_identities` (
  `provider` varchar(16) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `subject` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `user_id` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `created_at` datetime(3) NOT NULL,
  PRIMARY KEY (`provider`,`subject`),
  KEY `keyturn_identities_user` (`user_id`),
  CONSTRAINT `keyturn_identities_user` FOREIGN KEY (`user_id`) REFERENCES `keyturn_users` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `keyturn_identities` VALUES ('google','1001','01a2a431-5f3a-7468-aaeb-ed7575a2f783','2026-12-23 18:37:08.777');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `keyturn_invitations` (
  `id` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `organization_id` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `invited_by` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `email` varchar(254) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `email_key` varchar(254) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `role` varchar(16) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `token_hash` char(43) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `created_at` datetime(3) NOT NULL,
  `expires_at` datetime(3) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `keyturn_invitations_token_hash_unique` (`token_hash`),
  KEY `keyturn_invitations_organization` (`organization_id`),
  KEY `keyturn_invitations_inviter` (`invited_by`),
  KEY `expiry` (`expires_at`),
  CONSTRAINT `keyturn_invitations_inviter` FOREIGN KEY (`invited_by`) REFERENCES `keyturn_users` (`id`) ON DELETE CASCADE,
  CONSTRAINT `keyturn_invitations_organization` FOREIGN KEY (`organization_id`) REFERENCES `keyturn_organizations` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `keyturn_invitations` VALUES ('01a2a431-2691-707b-90f1-6702007e36c3','01a2a431-1290-756a-ba70-ce3e99346448','01a2a431-1276-70cc-ad75-0a150a157f90','carol@example.com','carol@example.com','member','oeBATUyK7ZGIPIKvp1ErQFc7ORQxTyMl83hwrijTuNs','2026-12-23 18:36:54.227','2026-12-30 18:36:54.227');
INSERT INTO `keyturn_invitations` VALUES ('01a2a431-6ccc-71ce-9839-81ab3dddb862','01a2a431-1290-756a-ba70-ce3e99346448','01a2a431-1276-70cc-ad75-0a150a157f90','judy@example.com','judy@example.com','admin','Zx6cjlBdtavJe3NySE_94RhHL7tpmS0-eKwRKqB75BQ','2026-12-23 18:37:12.244','2026-12-30 18:37:12.244');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `keyturn_known_networks` (
  `user_id` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `network` varchar(45) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `expires_at` datetime(3) NOT NULL,
  PRIMARY KEY (`user_id`,`network`),
  KEY `expiry` (`expires_at`),
  CONSTRAINT `keyturn_known_networks_user` FOREIGN KEY (`user_id`) REFERENCES `keyturn_users` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `keyturn_known_networks` VALUES ('01a2a431-1276-70cc-ad75-0a150a157f90','127.0.0.1','2027-03-23 18:36:49.286');
INSERT INTO `keyturn_known_networks` VALUES ('01a2a431-1d96-76a4-a506-1f1cf16b182a','127.0.0.1','2027-03-23 18:36:52.066');
INSERT INTO `keyturn_known_networks` VALUES ('01a2a431-20e5-7379-9e1d-9aa60894366c','127.0.0.1','2027-03-23 18:36:52.908');
INSERT INTO `keyturn_known_networks` VALUES ('01a2a431-2373-74ba-8724-45919e87ead6','127.0.0.1','2027-03-23 18:36:53.514');
INSERT INTO `keyturn_known_networks` VALUES ('01a2a431-243b-707b-a796-767704c7b411','127.0.0.1','2027-03-23 18:36:53.750');
INSERT INTO `keyturn_known_networks` VALUES ('01a2a431-1778-731b-9f23-3aecb82532d8','127.0.0.1','2027-03-23 18:36:57.393');
INSERT INTO `keyturn_known_networks` VALUES ('01a2a430-ef46-7561-9270-cb769061e4d0','127.0.0.1','2027-03-23 18:36:57.994');
INSERT INTO `keyturn_known_networks` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','127.0.0.1','2027-03-23 18:37:08.137');
INSERT INTO `keyturn_known_networks` VALUES ('01a2a431-5f3a-7468-aaeb-ed7575a2f783','127.0.0.1','2027-03-23 18:37:08.906');
INSERT INTO `keyturn_known_networks` VALUES ('01a2a431-6bee-717f-b72b-b1f8c826540e','127.0.0.1','2027-03-23 18:37:12.091');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `keyturn_links` (
  `token_hash` char(43) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `user_id` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `purpose` varchar(16) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `payload` varchar(254) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `expires_at` datetime(3) NOT NULL,
  PRIMARY KEY (`token_hash`),
  KEY `keyturn_links_user` (`user_id`),
  KEY `expiry` (`expires_at`),
  CONSTRAINT `keyturn_links_user` FOREIGN KEY (`user_id`) REFERENCES `keyturn_users` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `keyturn_links` VALUES ('NBDexqd9CoO284OgGnO5ksK7b0nE2RvNkm3rWyYRUdA','01a2a431-338d-73a9-a8c1-3ff848ea25a4','verifyEmail','max@example.com','2026-12-24 18:36:57.638');
INSERT INTO `keyturn_links` VALUES ('duzyH3Cz3c08z5WQQPVaq_5epFuxNuBLRy00taymLG8','01a2a431-20e5-7379-9e1d-9aa60894366c','resetPassword','dan@example.com','2026-12-23 19:36:54.935');
INSERT INTO `keyturn_links` VALUES ('gVGHpuuaegJh_eHB-t2g8a-HvFT3zWn4dzakAOenD-Q','01a2a431-2373-74ba-8724-45919e87ead6','verifyEmail','erin@example.com','2026-12-24 18:36:53.506');
INSERT INTO `keyturn_links` VALUES ('mk32DzNypPCtiB2UNisEYDfB7FWrmsEzIJokGArZf7w','01a2a431-243b-707b-a796-767704c7b411','changeEmail','frank@example.org','2026-12-24 18:36:55.017');
INSERT INTO `keyturn_links` VALUES ('ndOLcuB0x8HG6zoyAxDRL3OoY0x4TrfKoZuLILRK5UE','01a2a431-6bee-717f-b72b-b1f8c826540e','verifyEmail','heidi@example.com','2026-12-24 18:37:12.084');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `keyturn_login_failures` (
  `email_hash` char(43) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `network` varchar(45) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `failures` int NOT NULL,
  `expires_at` datetime(3) NOT NULL,
  PRIMARY KEY (`email_hash`,`network`),
  KEY `expiry` (`expires_at`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `keyturn_memberships` (
  `organization_id` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `user_id` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `role` varchar(16) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `joined_at` datetime(3) NOT NULL,
  PRIMARY KEY (`organization_id`,`user_id`),
  KEY `keyturn_memberships_user` (`user_id`),
  CONSTRAINT `keyturn_memberships_organization` FOREIGN KEY (`organization_id`) REFERENCES `keyturn_organizations` (`id`) ON DELETE CASCADE,
  CONSTRAINT `keyturn_memberships_user` FOREIGN KEY (`user_id`) REFERENCES `keyturn_users` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `keyturn_memberships` VALUES ('01a2a431-1290-756a-ba70-ce3e99346448','01a2a431-1276-70cc-ad75-0a150a157f90','owner','2026-12-23 18:36:49.168');
INSERT INTO `keyturn_memberships` VALUES ('01a2a431-1290-756a-ba70-ce3e99346448','01a2a431-1778-731b-9f23-3aecb82532d8','member','2026-12-23 18:36:51.348');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `keyturn_migration_lease` (
  `id` int NOT NULL,
  `holder` varchar(36) COLLATE utf8mb4_general_ci NOT NULL,
  `expires_at` datetime(3) NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `keyturn_migration_lease` VALUES (1,'','2026-12-23 18:36:48.857');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `keyturn_migrations` (
  `step` varchar(190) COLLATE utf8mb4_general_ci NOT NULL,
  `done` tinyint(1) NOT NULL,
  PRIMARY KEY (`step`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#1',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#10',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#11',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#12',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#13',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#14',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#15',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#16',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#17',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#18',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#19',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#2',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#20',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#21',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#22',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#23',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#24',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#25',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#26',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#27',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#28',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#29',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#3',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#30',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#31',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#32',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#33',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#34',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#35',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#36',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#37',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#38',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#4',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#5',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#6',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#7',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#8',1);
INSERT INTO `keyturn_migrations` VALUES ('0000_schema.sql#9',1);
INSERT INTO `keyturn_migrations` VALUES ('0001_admin_role.sql#1',1);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `keyturn_organizations` (
  `id` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `name` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `plan` varchar(50) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `revision` bigint NOT NULL DEFAULT '0',
  `created_at` datetime(3) NOT NULL,
  PRIMARY KEY (`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `keyturn_organizations` VALUES ('01a2a431-1290-756a-ba70-ce3e99346448','Acme','free',4,'2026-12-23 18:36:49.168');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `keyturn_outbox` (
  `id` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `sealed_job` text CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `attempts` int NOT NULL DEFAULT '0',
  `due_at` datetime(3) NOT NULL,
  `expires_at` datetime(3) NOT NULL,
  PRIMARY KEY (`id`),
  KEY `due` (`due_at`),
  KEY `expiry` (`expires_at`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `keyturn_outbox` VALUES ('01a2a431-6c18-73f3-9b5d-0c1409d6ab7a','6WCo77c-.A_z1hHkPuAskm99yQJpqIUXhOZE3ON83WtH3CLcBvd9X1I5db34bQ_Kq0kk2_Phwt3AulfmblUG_UCYBu4e0kRD65RTXNfoebbark2H1EZJis5yfntdzc_CoLEG3WpBCGhkFdmXkszulht8P6E6ALrtexiSOlsPHmFstr1yFHuNsNX7SqJ3Yw-dsF5gKrbC7RDrMaUSBDKEKamBHDm7bCxI0ryWe4Ty9WaSVk86Mqul2LhInsm34eT9DRaT_1kTsIzh3rWNHuXp_iqWB5HIeKNl51j_DPxnTm6GiAGCi',0,'2026-12-23 18:37:12.088','2026-12-24 18:37:12.084');
INSERT INTO `keyturn_outbox` VALUES ('01a2a431-6c81-7328-8e76-8d2e35e059e4','6WCo77c-.acYUkLn4g8af5Zk8i1KvTFJB5tok7MoGo-JQ4KO1d298XQc3ZbwWuZysjSda1ZKqq8Xu0YLEa4HbHz9idXi_U8VGa6QQozBMrCX9fWzolVGSKW-L0syTR_WNvRkvYXzIQHI5e7AQ1bZyuTdW8Eg8Wtm0IxUbUXiL_MAg',0,'2026-12-23 18:37:12.193','2026-12-23 19:37:12.193');
INSERT INTO `keyturn_outbox` VALUES ('01a2a431-6cd6-75f7-9f97-8649069de3f4','6WCo77c-.9B9rUMXp_aSryqvWWKLkNnTVnq_p43xHOWzF18duIER-G5Vj5motLYBOdFbVyh9NNONw9gPyHRsQgMaQeo-dVjhMJCRKvQeLMcXeLvvraRbKAKFN4Gshsz9fa9kVLA8-LEjzjejvfycRqgSmSA_s-UoTQ33tgknu70BgqDLvgF9AAEqTheumrtyQIkJA9sv0OuSmMMV5qC4xhuFK7M7nrKfYP9cKwZsS2aH79Bny9R8BEWJ33aHHhcBt4E8AbiQuvTPYWsbEhJhathVzJp3IuDUcDHSVtfJdFvZ_27x-v-3_f5HAfvoA1pLMBrVpryjG7Juhtaeb6VJt-ve6rVjNOqv79js1IJXAFAHotas8BTqcVsfx6bzQOAu6mZ7-IiCdrQ',0,'2026-12-23 18:37:12.278','2026-12-30 18:37:12.244');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `keyturn_roles` (
  `id` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `name` varchar(50) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `description` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `keyturn_roles_name_unique` (`name`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `keyturn_roles` VALUES ('00000000-0000-7000-8000-000000000001','admin','Administers users, roles and organizations');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-3554-738d-9e70-2c7ecdfb3d81','role0','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-3606-75bc-a686-5fe4a84b3941','role1','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-36b5-7109-b0c3-7ff8b298671b','role2','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-37a2-7479-966a-494fa2219bfe','role3','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-3840-756a-b617-a7d5bdc0060f','role4','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-38bf-7527-bdb4-9c78096cfd0d','role5','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-3927-7097-b7e3-f18030ae81a1','role6','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-39a2-75c5-8c2a-32e54e240fa1','role7','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-3a29-74eb-8bd5-6364fd2d9b26','role8','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-3aa5-749b-968e-1601e2608ce2','role9','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-3b33-707a-8f0f-a41044a8a831','role10','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-3bb4-763f-b11f-82e783c8deb4','role11','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-3c3f-719e-af03-128afd854f08','role12','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-3cd4-75ec-84a6-d036206dc122','role13','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-3d92-75c8-8032-77d0349dc1b0','role14','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-3e58-746b-aafd-f90c5e8de490','role15','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-3efc-778b-8803-0fdd1f0e00f1','role16','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-3fdb-71f3-815d-957b51121b01','role17','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-4076-740a-8dd5-41b027e5859d','role18','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-410a-731e-8994-14bde676d3fb','role19','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-41ab-73d6-8ba9-27896dfc5025','role20','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-4266-766b-b797-705588d94b81','role21','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-4353-7244-bd0b-8c5a5bd12d0d','role22','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-43f0-717e-95c9-e8ff5a678c95','role23','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-4496-709f-8213-889ad63acd44','role24','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-4506-770a-8b5a-b88b686633be','role25','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-4574-72c0-a4f6-e47ef366a241','role26','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-45d6-7448-8353-8e2541fe17b9','role27','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-4626-7181-8e8e-371f707e4e71','role28','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-46bb-75f7-bcab-289f0f7f3c51','role29','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-47c8-736b-9985-c4010f5565e4','role30','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-485c-77ed-ba8f-1bc1f3238956','role31','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-48dc-7525-aa12-5bf67556e36a','role32','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-498b-75ae-a9bf-7398f8df0c0d','role33','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-49ec-73ee-add2-1336f4f47768','role34','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-4a5f-765c-9c09-aac8ad032708','role35','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-4aec-71fc-b1e4-af58e8365885','role36','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-4b81-71f9-9609-3caa96493395','role37','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-4c0a-77bb-a0c4-f9ceafe0dfc9','role38','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-4cc4-74d9-a084-756eef437a03','role39','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-4df5-7525-8d4e-fb5c0c695669','role40','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-4e94-7109-b82d-c426f3309949','role41','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-4f22-771d-9985-fd4c75bb2eb5','role42','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-4ff4-76dd-b79b-fd13c4191522','role43','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-509d-74eb-8bc1-3bf63d4b1153','role44','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-510a-7356-b7d0-af8689b78ad0','role45','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-519f-7384-8b4b-07583da94585','role46','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-5213-7467-a025-776738b5135a','role47','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-52c6-7400-8128-b15760f230ab','role48','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-5372-77b9-8a31-e6a02839e05a','role49','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-545e-73a1-9147-4bca6df24f73','role50','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-551a-741f-af7e-a5a76607ee6a','role51','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-55bc-75b9-b20e-33b5a547de9e','role52','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-5638-7256-be6f-4e5e3ac8df7c','role53','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-5721-76f1-ac97-b72ef329747d','role54','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-579b-7652-8610-e0843bc3faef','role55','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-5812-70d7-bb21-d9aab124e5ac','role56','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-58a3-75e8-b6c0-055d6bbeced9','role57','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-593d-734b-991d-9b495a5a56d8','role58','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-59ca-76bd-90eb-644802c85211','role59','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-5a5d-720e-84b0-0b30b624e588','role60','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-5ac5-77f9-a486-f6ad7a61b8bd','role61','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-5b09-748b-817f-20d9fc584a75','role62','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-5b70-73fe-b95b-abee09988a92','role63','');
INSERT INTO `keyturn_roles` VALUES ('01a2a431-5bd5-714b-b198-aaf7c56d70d3','role64','');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `keyturn_sessions` (
  `id` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `user_id` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `organization_id` char(36) CHARACTER SET ascii COLLATE ascii_bin DEFAULT NULL,
  `profile` varchar(16) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `secret_hash` char(43) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `generation` int NOT NULL DEFAULT '0',
  `rotations` varchar(1024) CHARACTER SET ascii COLLATE ascii_bin NOT NULL DEFAULT '',
  `user_agent` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `ip_address` varchar(45) CHARACTER SET ascii COLLATE ascii_bin DEFAULT NULL,
  `created_at` datetime(3) NOT NULL,
  `rotated_at` datetime(3) NOT NULL,
  `expires_at` datetime(3) NOT NULL,
  `revoked_at` datetime(3) DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `keyturn_sessions_user` (`user_id`),
  KEY `expiry` (`expires_at`),
  CONSTRAINT `keyturn_sessions_user` FOREIGN KEY (`user_id`) REFERENCES `keyturn_users` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `keyturn_sessions` VALUES ('01a2a431-1306-70f6-994c-5a543c9e07a6','01a2a431-1276-70cc-ad75-0a150a157f90','01a2a431-1290-756a-ba70-ce3e99346448','main','tOR-fENEvb4WwQ5CfBN4T_uVrIDAeMU8CoXn7mkfCA4',0,'','node','127.0.0.1','2026-12-23 18:36:49.286','2026-12-23 18:36:49.286','2026-12-30 18:36:49.286',NULL);
INSERT INTO `keyturn_sessions` VALUES ('01a2a431-17c3-776f-bb6b-13b27ee91a04','01a2a431-1778-731b-9f23-3aecb82532d8','01a2a431-1290-756a-ba70-ce3e99346448','main','m0m2gBbNI6AaFrUZL1Kt0DsPiaVHJ0jKZpEUay3xkp0',0,'','node','127.0.0.1','2026-12-23 18:36:50.499','2026-12-23 18:36:50.499','2026-12-30 18:36:50.499',NULL);
INSERT INTO `keyturn_sessions` VALUES ('01a2a431-1de2-708b-b3e4-0b9b52a0d54b','01a2a431-1d96-76a4-a506-1f1cf16b182a',NULL,'main','54IdkqP9FFGrPkKr7qdPfDm7hCdUzw0Z_f3ZofXA0Ng',0,'','node','127.0.0.1','2026-12-23 18:36:52.066','2026-12-23 18:36:52.066','2026-12-30 18:36:52.066',NULL);
INSERT INTO `keyturn_sessions` VALUES ('01a2a431-212c-76cd-a73e-b433e2631d3b','01a2a431-20e5-7379-9e1d-9aa60894366c',NULL,'main','9EEDZ3R68bsr4n27gFqExxt0IvKLwAQR27-_KfqVzy4',0,'','node','127.0.0.1','2026-12-23 18:36:52.908','2026-12-23 18:36:52.908','2026-12-30 18:36:52.908',NULL);
INSERT INTO `keyturn_sessions` VALUES ('01a2a431-238a-779b-b7c4-5b845f4314d6','01a2a431-2373-74ba-8724-45919e87ead6',NULL,'main','nLXB1X4o2XBLtSbv4oyES08A3Pk4ad_WeIF_l5x8l0g',0,'','node','127.0.0.1','2026-12-23 18:36:53.514','2026-12-23 18:36:53.514','2026-12-30 18:36:53.514',NULL);
INSERT INTO `keyturn_sessions` VALUES ('01a2a431-2476-754b-9675-36344441f767','01a2a431-243b-707b-a796-767704c7b411',NULL,'main','02T1MO_MXhrWuFgK-bIMREyX_60k1VsZYPvSOGwdeuY',0,'','node','127.0.0.1','2026-12-23 18:36:53.750','2026-12-23 18:36:53.750','2026-12-30 18:36:53.750',NULL);
INSERT INTO `keyturn_sessions` VALUES ('01a2a431-2bb4-76e2-af3c-00b3fd66fdd7','01a2a431-1778-731b-9f23-3aecb82532d8','01a2a431-1290-756a-ba70-ce3e99346448','main','kVhx2FSG5FU2uut0nxZiaIGxA4AHBlp6TKY7Kr-69fs',1,'wa5W9d5vLwLttbmsWJqNfZoUGXTYxVXPPRsHniUGK5Y.my0h5omi','node','127.0.0.1','2026-12-23 18:36:55.603','2026-12-23 18:37:08.202','2026-12-30 18:37:08.202',NULL);
INSERT INTO `keyturn_sessions` VALUES ('01a2a431-2c9d-7463-9854-f189fa72af80','01a2a431-1778-731b-9f23-3aecb82532d8','01a2a431-1290-756a-ba70-ce3e99346448','main','pNWuPDq7xfM6DZNuwvnupxkM_qimNBDJhjkrVpmGyiA',0,'','node','127.0.0.1','2026-12-23 18:36:55.837','2026-12-23 18:36:55.837','2026-12-30 18:36:55.837','2026-12-23 18:36:55.995');
INSERT INTO `keyturn_sessions` VALUES ('01a2a431-2e78-74d9-91cb-b9942dea81cb','01a2a431-1778-731b-9f23-3aecb82532d8','01a2a431-1290-756a-ba70-ce3e99346448','flat','H6U44TmQWXBuHRhy3mqnklnffEJjKn-wazbVX7r5yUM',0,'','node','127.0.0.1','2026-12-23 18:36:56.312','2026-12-23 18:36:56.312','2026-12-30 18:36:56.312',NULL);
INSERT INTO `keyturn_sessions` VALUES ('01a2a431-32b1-76db-8355-42c4b1e771df','01a2a431-1778-731b-9f23-3aecb82532d8','01a2a431-1290-756a-ba70-ce3e99346448','main','Lkkmu4m-BLkm_9ccpV--oeCrBKdeXt9SJot-g1Pksfs',0,'','node','127.0.0.1','2026-12-23 18:36:57.393','2026-12-23 18:36:57.393','2026-12-30 18:36:57.393',NULL);
INSERT INTO `keyturn_sessions` VALUES ('01a2a431-33be-779b-837c-bcf331eac174','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'main','JHghiJwFPox5YFGhVg24QUkWdoyL3ieNdXxWjY92leA',0,'','node','127.0.0.1','2026-12-23 18:36:57.662','2026-12-23 18:36:57.662','2026-12-30 18:36:57.662',NULL);
INSERT INTO `keyturn_sessions` VALUES ('01a2a431-350a-723b-9bc8-d40aefaa239d','01a2a430-ef46-7561-9270-cb769061e4d0',NULL,'main','nebXY7CqfnDDoBNw0RvuN7u2BAwYN_KzpNSuyAvCjnE',0,'','node','127.0.0.1','2026-12-23 18:36:57.994','2026-12-23 18:36:57.994','2026-12-30 18:36:57.994',NULL);
INSERT INTO `keyturn_sessions` VALUES ('01a2a431-5ca9-702b-ae8c-009a726ad3e0','01a2a431-338d-73a9-a8c1-3ff848ea25a4',NULL,'main','KWk8yPzC4yATTJhUWiY6PmqJOopdHEAoQmXoyNHehUA',0,'','node','127.0.0.1','2026-12-23 18:37:08.137','2026-12-23 18:37:08.137','2026-12-30 18:37:08.137',NULL);
INSERT INTO `keyturn_sessions` VALUES ('01a2a431-5faa-71da-956b-a3285eda37ce','01a2a431-5f3a-7468-aaeb-ed7575a2f783',NULL,'main','4JKWk6WjzTLKHb4WaGhcZoGDLf9n673Cd8hB4VkZXBk',0,'','node','127.0.0.1','2026-12-23 18:37:08.906','2026-12-23 18:37:08.906','2026-12-30 18:37:08.906',NULL);
INSERT INTO `keyturn_sessions` VALUES ('01a2a431-6c1b-71fc-8786-dd49314d60d3','01a2a431-6bee-717f-b72b-b1f8c826540e',NULL,'main','qeSGfSnBIGHI8NsTe1AUctX7H8AK_s6II3MLfK6FXXo',0,'','node','127.0.0.1','2026-12-23 18:37:12.091','2026-12-23 18:37:12.091','2026-12-30 18:37:12.091',NULL);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `keyturn_signing_keys` (
  `generation` int NOT NULL,
  `kid` char(43) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `sealed_jwk` text CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `signs_from` datetime(3) NOT NULL,
  PRIMARY KEY (`generation`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `keyturn_signing_keys` VALUES (1,'0eyEPSnsyll1LlChLbut_61VAAM6xh_mhRLB2V0MPtA','6WCo77c-.GI3aUsmlb1W2I6gZQ1rapK2j8bDFPIRYok1xAZoNMNSydLaavfpCn-RauXG9LFQT-lm5nEcaCtwh9dnzv9InwDWx0P2BmjoOoX_UOM9Avs0OExWydAeGswWDKtgFWQ9VLuOJiRhIF7JyBQE7B-YhvNgJkfcTW2tnVMnZUh_T6kQpoRhEHiwCgvo6hJZrnE07Fr0jvRV7XOXdZTfxbiGGxY037SsPFUmjKrjEudKnUn9b2n7iUlHiiUWZeV8mUUxHI5B3gUU0QkR51Fte','1970-01-01 00:00:00.000');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `keyturn_user_roles` (
  `user_id` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `role_id` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  PRIMARY KEY (`user_id`,`role_id`),
  KEY `keyturn_user_roles_role` (`role_id`),
  CONSTRAINT `keyturn_user_roles_role` FOREIGN KEY (`role_id`) REFERENCES `keyturn_roles` (`id`) ON DELETE CASCADE,
  CONSTRAINT `keyturn_user_roles_user` FOREIGN KEY (`user_id`) REFERENCES `keyturn_users` (`id`) ON DELETE CASCADE
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `keyturn_user_roles` VALUES ('01a2a430-ef46-7561-9270-cb769061e4d0','00000000-0000-7000-8000-000000000001');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-3554-738d-9e70-2c7ecdfb3d81');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-3606-75bc-a686-5fe4a84b3941');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-36b5-7109-b0c3-7ff8b298671b');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-37a2-7479-966a-494fa2219bfe');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-3840-756a-b617-a7d5bdc0060f');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-38bf-7527-bdb4-9c78096cfd0d');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-3927-7097-b7e3-f18030ae81a1');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-39a2-75c5-8c2a-32e54e240fa1');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-3a29-74eb-8bd5-6364fd2d9b26');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-3aa5-749b-968e-1601e2608ce2');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-3b33-707a-8f0f-a41044a8a831');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-3bb4-763f-b11f-82e783c8deb4');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-3c3f-719e-af03-128afd854f08');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-3cd4-75ec-84a6-d036206dc122');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-3d92-75c8-8032-77d0349dc1b0');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-3e58-746b-aafd-f90c5e8de490');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-3efc-778b-8803-0fdd1f0e00f1');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-3fdb-71f3-815d-957b51121b01');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-4076-740a-8dd5-41b027e5859d');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-410a-731e-8994-14bde676d3fb');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-41ab-73d6-8ba9-27896dfc5025');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-4266-766b-b797-705588d94b81');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-4353-7244-bd0b-8c5a5bd12d0d');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-43f0-717e-95c9-e8ff5a678c95');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-4496-709f-8213-889ad63acd44');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-4506-770a-8b5a-b88b686633be');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-4574-72c0-a4f6-e47ef366a241');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-45d6-7448-8353-8e2541fe17b9');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-4626-7181-8e8e-371f707e4e71');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-46bb-75f7-bcab-289f0f7f3c51');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-47c8-736b-9985-c4010f5565e4');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-485c-77ed-ba8f-1bc1f3238956');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-48dc-7525-aa12-5bf67556e36a');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-498b-75ae-a9bf-7398f8df0c0d');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-49ec-73ee-add2-1336f4f47768');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-4a5f-765c-9c09-aac8ad032708');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-4aec-71fc-b1e4-af58e8365885');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-4b81-71f9-9609-3caa96493395');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-4c0a-77bb-a0c4-f9ceafe0dfc9');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-4cc4-74d9-a084-756eef437a03');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-4df5-7525-8d4e-fb5c0c695669');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-4e94-7109-b82d-c426f3309949');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-4f22-771d-9985-fd4c75bb2eb5');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-4ff4-76dd-b79b-fd13c4191522');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-509d-74eb-8bc1-3bf63d4b1153');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-510a-7356-b7d0-af8689b78ad0');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-519f-7384-8b4b-07583da94585');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-5213-7467-a025-776738b5135a');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-52c6-7400-8128-b15760f230ab');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-5372-77b9-8a31-e6a02839e05a');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-545e-73a1-9147-4bca6df24f73');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-551a-741f-af7e-a5a76607ee6a');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-55bc-75b9-b20e-33b5a547de9e');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-5638-7256-be6f-4e5e3ac8df7c');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-5721-76f1-ac97-b72ef329747d');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-579b-7652-8610-e0843bc3faef');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-5812-70d7-bb21-d9aab124e5ac');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-58a3-75e8-b6c0-055d6bbeced9');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-593d-734b-991d-9b495a5a56d8');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-59ca-76bd-90eb-644802c85211');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-5a5d-720e-84b0-0b30b624e588');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-5ac5-77f9-a486-f6ad7a61b8bd');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-5b09-748b-817f-20d9fc584a75');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-5b70-73fe-b95b-abee09988a92');
INSERT INTO `keyturn_user_roles` VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4','01a2a431-5bd5-714b-b198-aaf7c56d70d3');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!50503 SET character_set_client = utf8mb4 */;
CREATE TABLE `keyturn_users` (
  `id` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `numeric_id` bigint NOT NULL AUTO_INCREMENT,
  `email` varchar(254) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `email_key` varchar(254) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
  `email_verified` tinyint(1) NOT NULL DEFAULT '0',
  `password_hash` varchar(255) CHARACTER SET ascii COLLATE ascii_bin DEFAULT NULL,
  `password_version` int NOT NULL DEFAULT '0',
  `first_name` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `last_name` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `name` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin DEFAULT NULL,
  `search_name` varchar(201) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin GENERATED ALWAYS AS (lower(coalesce(`name`,concat_ws(_utf8mb4' ',`first_name`,`last_name`)))) STORED,
  `is_active` tinyint(1) NOT NULL DEFAULT '1',
  `auth_provider` varchar(16) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
  `token_version` int NOT NULL DEFAULT '0',
  `revision` bigint NOT NULL DEFAULT '0',
  `last_login` datetime(3) DEFAULT NULL,
  `created_at` datetime(3) NOT NULL,
  `updated_at` datetime(3) DEFAULT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `keyturn_users_numeric_id_unique` (`numeric_id`),
  UNIQUE KEY `keyturn_users_email_key_unique` (`email_key`),
  KEY `search_name` (`search_name`)
) ENGINE=InnoDB AUTO_INCREMENT=11 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_general_ci;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `keyturn_users` (`id`, `numeric_id`, `email`, `email_key`, `email_verified`, `password_hash`, `password_version`, `first_name`, `last_name`, `name`, `is_active`, `auth_provider`, `token_version`, `revision`, `last_login`, `created_at`, `updated_at`) VALUES ('01a2a430-ef46-7561-9270-cb769061e4d0',1,'ivan@example.com','ivan@example.com',1,'$argon2id$v=19$m=19456,t=2,p=1$mGAPwv7ElUX1M1rjJz7Yqg$7vfmxyvoulK0uNRnr+z/R+BqRcQA3SAlph8+8zoWWPc',0,NULL,NULL,NULL,1,'password',0,2,'2026-12-23 18:36:57.991','2026-12-23 18:36:40.134',NULL);
INSERT INTO `keyturn_users` (`id`, `numeric_id`, `email`, `email_key`, `email_verified`, `password_hash`, `password_version`, `first_name`, `last_name`, `name`, `is_active`, `auth_provider`, `token_version`, `revision`, `last_login`, `created_at`, `updated_at`) VALUES ('01a2a431-1276-70cc-ad75-0a150a157f90',2,'ada@example.com','ada@example.com',1,'$argon2id$v=19$m=19456,t=2,p=1$4FBbFADROzKnQaY5fbdo5A$BMU3nP9F2VSqTOQTTbu7sm943iOUxx4yLbm4VjAt9nk',0,NULL,NULL,'Ada Łovelace 😀',1,'password',0,1,NULL,'2026-12-23 18:36:49.142','2026-12-23 18:36:49.937');
INSERT INTO `keyturn_users` (`id`, `numeric_id`, `email`, `email_key`, `email_verified`, `password_hash`, `password_version`, `first_name`, `last_name`, `name`, `is_active`, `auth_provider`, `token_version`, `revision`, `last_login`, `created_at`, `updated_at`) VALUES ('01a2a431-1778-731b-9f23-3aecb82532d8',3,'bob@example.com','bob@example.com',1,'$argon2id$v=19$m=19456,t=2,p=1$qEYpR28lh/0q0T9/ans6kA$WCRn8l/oxXtHBt5WsSQWX6VaZnS7PjvHT0hF5t663ts',0,NULL,NULL,NULL,1,'password',0,5,'2026-12-23 18:36:57.366','2026-12-23 18:36:50.424','2026-12-23 18:36:50.853');
INSERT INTO `keyturn_users` (`id`, `numeric_id`, `email`, `email_key`, `email_verified`, `password_hash`, `password_version`, `first_name`, `last_name`, `name`, `is_active`, `auth_provider`, `token_version`, `revision`, `last_login`, `created_at`, `updated_at`) VALUES ('01a2a431-1d96-76a4-a506-1f1cf16b182a',4,'carol@example.com','carol@example.com',1,'$argon2id$v=19$m=19456,t=2,p=1$T0v+mxotUCq8yyuVpCFj8A$HjKS87zmZ+oNHfWiK9cUBkz9M+k5QXM+DZPENjjOL3g',0,NULL,NULL,NULL,1,'password',0,1,NULL,'2026-12-23 18:36:51.990','2026-12-23 18:36:52.517');
INSERT INTO `keyturn_users` (`id`, `numeric_id`, `email`, `email_key`, `email_verified`, `password_hash`, `password_version`, `first_name`, `last_name`, `name`, `is_active`, `auth_provider`, `token_version`, `revision`, `last_login`, `created_at`, `updated_at`) VALUES ('01a2a431-20e5-7379-9e1d-9aa60894366c',5,'dan@example.com','dan@example.com',1,'$argon2id$v=19$m=19456,t=2,p=1$ixzhfXwq1alqMOOuQr7fUg$R3XjqKGOqo0Z6FWqnVm7MHosAQ9BiOt8La4RWp1bMKI',0,NULL,NULL,NULL,1,'password',0,2,NULL,'2026-12-23 18:36:52.837','2026-12-23 18:36:53.269');
INSERT INTO `keyturn_users` (`id`, `numeric_id`, `email`, `email_key`, `email_verified`, `password_hash`, `password_version`, `first_name`, `last_name`, `name`, `is_active`, `auth_provider`, `token_version`, `revision`, `last_login`, `created_at`, `updated_at`) VALUES ('01a2a431-2373-74ba-8724-45919e87ead6',6,'erin@example.com','erin@example.com',0,'$argon2id$v=19$m=19456,t=2,p=1$q/TF32E4o8lnCcJIizkfxg$oYtpaHVl8TeviyS48HUic8k12dACfuyOE8zQaemoWZc',0,NULL,NULL,NULL,1,'password',0,0,NULL,'2026-12-23 18:36:53.491',NULL);
INSERT INTO `keyturn_users` (`id`, `numeric_id`, `email`, `email_key`, `email_verified`, `password_hash`, `password_version`, `first_name`, `last_name`, `name`, `is_active`, `auth_provider`, `token_version`, `revision`, `last_login`, `created_at`, `updated_at`) VALUES ('01a2a431-243b-707b-a796-767704c7b411',7,'frank@example.com','frank@example.com',1,'$argon2id$v=19$m=19456,t=2,p=1$LXDIf4ZuIQVTFvLPAzgZCg$SHM0koIxfJocc0W7q2lPgYpDVZzux81y/Dcxn0FC2s0',0,NULL,NULL,NULL,1,'password',0,2,NULL,'2026-12-23 18:36:53.691','2026-12-23 18:36:54.070');
INSERT INTO `keyturn_users` (`id`, `numeric_id`, `email`, `email_key`, `email_verified`, `password_hash`, `password_version`, `first_name`, `last_name`, `name`, `is_active`, `auth_provider`, `token_version`, `revision`, `last_login`, `created_at`, `updated_at`) VALUES ('01a2a431-338d-73a9-a8c1-3ff848ea25a4',8,'max@example.com','max@example.com',0,'$argon2id$v=19$m=19456,t=2,p=1$yOOqvaPNuujOTwlh/NJfiw$0/3V4cdKB305iQ/wYBiVQRdtY7l4vc3e+x30NeZZmbE',0,NULL,NULL,NULL,1,'password',0,66,'2026-12-23 18:37:08.118','2026-12-23 18:36:57.613',NULL);
INSERT INTO `keyturn_users` (`id`, `numeric_id`, `email`, `email_key`, `email_verified`, `password_hash`, `password_version`, `first_name`, `last_name`, `name`, `is_active`, `auth_provider`, `token_version`, `revision`, `last_login`, `created_at`, `updated_at`) VALUES ('01a2a431-5f3a-7468-aaeb-ed7575a2f783',9,'grace@gmail.com','grace@gmail.com',1,NULL,0,NULL,NULL,NULL,1,'google',0,3,'2026-12-23 18:37:08.897','2026-12-23 18:37:08.777',NULL);
INSERT INTO `keyturn_users` (`id`, `numeric_id`, `email`, `email_key`, `email_verified`, `password_hash`, `password_version`, `first_name`, `last_name`, `name`, `is_active`, `auth_provider`, `token_version`, `revision`, `last_login`, `created_at`, `updated_at`) VALUES ('01a2a431-6bee-717f-b72b-b1f8c826540e',10,'heidi@example.com','heidi@example.com',0,'$argon2id$v=19$m=19456,t=2,p=1$wjidYRsPmNCf58szN0E38w$EYicQcmQjYXAig56isfmoCw0AxkoxNSLleggToC4hBQ',0,NULL,NULL,NULL,1,'password',0,0,NULL,'2026-12-23 18:37:12.046',NULL);
