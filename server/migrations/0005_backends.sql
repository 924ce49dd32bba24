CREATE TABLE `keyturn_service_keys` (
	`id` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
	`name` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
	`held_name` varchar(100) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin,
	`key_hash` char(43) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
	`read_only` boolean NOT NULL,
	`revision` bigint NOT NULL DEFAULT 0,
	`created_at` datetime(3) NOT NULL,
	`expires_at` datetime(3),
	`revoked_at` datetime(3),
	CONSTRAINT `keyturn_service_keys_id` PRIMARY KEY(`id`),
	CONSTRAINT `keyturn_service_keys_held_name_unique` UNIQUE(`held_name`),
	CONSTRAINT `keyturn_service_keys_key_hash_unique` UNIQUE(`key_hash`)
);
--> statement-breakpoint
CREATE TABLE `keyturn_webhook_deliveries` (
	`id` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
	`webhook_id` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
	`type` varchar(40) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
	`body` mediumtext CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
	`status` varchar(16) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
	`attempts` int NOT NULL DEFAULT 0,
	`response_status` int,
	`error` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin,
	`created_at` datetime(3) NOT NULL,
	`last_attempt_at` datetime(3),
	`expires_at` datetime(3) NOT NULL,
	CONSTRAINT `keyturn_webhook_deliveries_id` PRIMARY KEY(`id`)
);
--> statement-breakpoint
CREATE TABLE `keyturn_webhooks` (
	`id` char(36) CHARACTER SET ascii COLLATE ascii_bin NOT NULL,
	`url` text CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
	`events` text CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
	`description` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
	`is_active` boolean NOT NULL,
	`sealed_secrets` text CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
	`service_key_ids` text CHARACTER SET utf8mb4 COLLATE utf8mb4_bin NOT NULL,
	`revision` bigint NOT NULL DEFAULT 0,
	`created_at` datetime(3) NOT NULL,
	CONSTRAINT `keyturn_webhooks_id` PRIMARY KEY(`id`)
);
--> statement-breakpoint
ALTER TABLE `keyturn_outbox` ADD `lane` varchar(36) CHARACTER SET ascii COLLATE ascii_bin DEFAULT 'mail' NOT NULL;--> statement-breakpoint
ALTER TABLE `keyturn_users` ADD `external_id` varchar(255) CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;--> statement-breakpoint
ALTER TABLE `keyturn_users` ADD `user_metadata` text CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;--> statement-breakpoint
ALTER TABLE `keyturn_users` ADD `app_metadata` text CHARACTER SET utf8mb4 COLLATE utf8mb4_bin;--> statement-breakpoint
ALTER TABLE `keyturn_users` ADD CONSTRAINT `keyturn_users_external_id_unique` UNIQUE(`external_id`);--> statement-breakpoint
CREATE INDEX `by_webhook` ON `keyturn_webhook_deliveries` (`webhook_id`);--> statement-breakpoint
CREATE INDEX `by_status` ON `keyturn_webhook_deliveries` (`webhook_id`,`status`);--> statement-breakpoint
CREATE INDEX `expiry` ON `keyturn_webhook_deliveries` (`expires_at`);--> statement-breakpoint
CREATE INDEX `by_email` ON `keyturn_invitations` (`email_key`);--> statement-breakpoint
CREATE INDEX `due_in_lane` ON `keyturn_outbox` (`lane`,`due_at`);