BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0007');
CREATE TABLE answers (
	"key" VARCHAR(64) NOT NULL, 
	fingerprint VARCHAR(64) NOT NULL, 
	document TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_answers PRIMARY KEY ("key")
);
INSERT INTO "answers" VALUES('1e70a9fb62985b4174465461d78a29c8b93ab123fbfd44d5404559ff77b4c189','0e6b3880fd8782fbf3359c1b49c35034c9a7986e69c1eee818d7306ee94ccf40','[{"id":"order_18f3388ba27ffac711af0c85031c","reference":"K-17","version":1,"created_at":"2026-12-21T08:47:28.628857Z","updated_at":"2026-12-21T08:47:28.628857Z","name":"Kitchen","state":"open","plan_id":null,"revision":1,"parts":[{"line":1,"id":null,"name":null,"material":"3/4 oak a2ae7ceb","length":200.125,"width":500,"quantity":1,"can_rotate":null,"banding":null,"sizes":"finished","cut":0,"open":1,"cut_length":200.125,"cut_width":500}]}]','2026-12-21 08:47:28.629617');
CREATE TABLE api_keys (
	id VARCHAR(40) NOT NULL, 
	name TEXT NOT NULL, 
	scope VARCHAR(16) NOT NULL, 
	digest VARCHAR(64) NOT NULL, 
	created_at DATETIME NOT NULL, 
	revoked_at DATETIME, 
	CONSTRAINT pk_api_keys PRIMARY KEY (id)
);
INSERT INTO "api_keys" VALUES('key_18f3388beb6a7751e02560946429','erp','plan','1316dfb66e607b5b4e16cac548f133c1981da4578fad8f8953cbc80d59b68043','2026-12-21 08:47:29.852221',NULL);
INSERT INTO "api_keys" VALUES('key_18f3388bebabeabc7e3ce6412bef','reader 1','admin','5617fca551fd1c03fe02047a49fcc196d4087c11f966af9b5b5d4e55c48a36f3','2026-12-21 08:47:29.856504','2026-12-21 08:47:30.151757');
CREATE TABLE deliveries (
	id VARCHAR(40) NOT NULL, 
	webhook_id VARCHAR(40) NOT NULL, 
	event JSON NOT NULL, 
	state VARCHAR(16) NOT NULL, 
	attempts INTEGER NOT NULL, 
	next_attempt_at DATETIME, 
	log JSON NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_deliveries PRIMARY KEY (id), 
	CONSTRAINT fk_deliveries_webhook_id FOREIGN KEY(webhook_id) REFERENCES webhooks (id) ON DELETE CASCADE
);
INSERT INTO "deliveries" VALUES('delivery_18f3388b753c1354688ad770ad10','webhook_18f3388b5f7637c6c94e22683a87','{"type": "plan.proposed", "timestamp": "2026-12-21T08:47:27.868787Z", "data": {"job_id": "job_18f3388b66bd586a5cf1272cc9a2", "plan_id": "plan_18f3388b75212971ddf30f12ba0e", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:47:27.947963Z", "seconds": 0.006, "status": 204, "error": null}]','2026-12-21 08:47:27.868787');
INSERT INTO "deliveries" VALUES('delivery_18f3388b7559f08fdcc8b87e6838','webhook_18f3388b5f7637c6c94e22683a87','{"type": "job.succeeded", "timestamp": "2026-12-21T08:47:27.871224Z", "data": {"job_id": "job_18f3388b66bd586a5cf1272cc9a2", "plan_id": "plan_18f3388b75212971ddf30f12ba0e", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:47:27.970747Z", "seconds": 0.013, "status": 204, "error": null}]','2026-12-21 08:47:27.871224');
INSERT INTO "deliveries" VALUES('delivery_18f3388b77a3fccc41a6d5126a1b','webhook_18f3388b5f7637c6c94e22683a87','{"type": "plan.accepted", "timestamp": "2026-12-21T08:47:27.909437Z", "data": {"job_id": "job_18f3388b66bd586a5cf1272cc9a2", "plan_id": "plan_18f3388b75212971ddf30f12ba0e", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:47:28.010570Z", "seconds": 0.008, "status": 204, "error": null}]','2026-12-21 08:47:27.909437');
INSERT INTO "deliveries" VALUES('delivery_18f3388b7911529e2e6db96b4e08','webhook_18f3388b5f7637c6c94e22683a87','{"type": "plan.completed", "timestamp": "2026-12-21T08:47:27.933191Z", "data": {"job_id": "job_18f3388b66bd586a5cf1272cc9a2", "plan_id": "plan_18f3388b75212971ddf30f12ba0e", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:47:28.023583Z", "seconds": 0.004, "status": 204, "error": null}]','2026-12-21 08:47:27.933191');
INSERT INTO "deliveries" VALUES('delivery_18f3388b849d68511ae7228c7dbd','webhook_18f3388b5f7637c6c94e22683a87','{"type": "plan.proposed", "timestamp": "2026-12-21T08:47:28.127217Z", "data": {"job_id": "job_18f3388b7b5db8fc99c8e78426c5", "plan_id": "plan_18f3388b848df1a3c17e66d8ebfd", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:47:28.210677Z", "seconds": 0.004, "status": 204, "error": null}]','2026-12-21 08:47:28.127217');
INSERT INTO "deliveries" VALUES('delivery_18f3388b84ae91141293fa226fa0','webhook_18f3388b5f7637c6c94e22683a87','{"type": "job.succeeded", "timestamp": "2026-12-21T08:47:28.128406Z", "data": {"job_id": "job_18f3388b7b5db8fc99c8e78426c5", "plan_id": "plan_18f3388b848df1a3c17e66d8ebfd", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:47:28.234983Z", "seconds": 0.009, "status": 204, "error": null}]','2026-12-21 08:47:28.128406');
INSERT INTO "deliveries" VALUES('delivery_18f3388b8601ec5b9b99666f143d','webhook_18f3388b5f7637c6c94e22683a87','{"type": "plan.accepted", "timestamp": "2026-12-21T08:47:28.150669Z", "data": {"job_id": "job_18f3388b7b5db8fc99c8e78426c5", "plan_id": "plan_18f3388b848df1a3c17e66d8ebfd", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:47:28.258658Z", "seconds": 0.008, "status": 204, "error": null}]','2026-12-21 08:47:28.150669');
INSERT INTO "deliveries" VALUES('delivery_18f3388b86cac73c785400b9f309','webhook_18f3388b5f7637c6c94e22683a87','{"type": "plan.completed", "timestamp": "2026-12-21T08:47:28.163869Z", "data": {"job_id": "job_18f3388b7b5db8fc99c8e78426c5", "plan_id": "plan_18f3388b848df1a3c17e66d8ebfd", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:47:28.274547Z", "seconds": 0.009, "status": 204, "error": null}]','2026-12-21 08:47:28.163869');
INSERT INTO "deliveries" VALUES('delivery_18f3388b8db279c30500940b750c','webhook_18f3388b5f7637c6c94e22683a87','{"type": "plan.proposed", "timestamp": "2026-12-21T08:47:28.279632Z", "data": {"job_id": "job_18f3388b87d446f94258343b397a", "plan_id": "plan_18f3388b8da90b9e684bd0df8545", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:47:28.290584Z", "seconds": 0.012, "status": 204, "error": null}]','2026-12-21 08:47:28.279632');
INSERT INTO "deliveries" VALUES('delivery_18f3388b8dc000785b7cb9ccdf12','webhook_18f3388b5f7637c6c94e22683a87','{"type": "job.succeeded", "timestamp": "2026-12-21T08:47:28.280646Z", "data": {"job_id": "job_18f3388b87d446f94258343b397a", "plan_id": "plan_18f3388b8da90b9e684bd0df8545", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:47:28.309706Z", "seconds": 0.009, "status": 204, "error": null}]','2026-12-21 08:47:28.280646');
INSERT INTO "deliveries" VALUES('delivery_18f3388b8f18d481948d33d6b050','webhook_18f3388b5f7637c6c94e22683a87','{"type": "plan.accepted", "timestamp": "2026-12-21T08:47:28.303196Z", "data": {"job_id": "job_18f3388b87d446f94258343b397a", "plan_id": "plan_18f3388b8da90b9e684bd0df8545", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:47:28.330314Z", "seconds": 0.007, "status": 204, "error": null}]','2026-12-21 08:47:28.303196');
INSERT INTO "deliveries" VALUES('delivery_18f3388b8fe7a11134e157244bd3','webhook_18f3388b5f7637c6c94e22683a87','{"type": "plan.released", "timestamp": "2026-12-21T08:47:28.316765Z", "data": {"job_id": "job_18f3388b87d446f94258343b397a", "plan_id": "plan_18f3388b8da90b9e684bd0df8545", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:47:28.347219Z", "seconds": 0.009, "status": 204, "error": null}]','2026-12-21 08:47:28.316765');
INSERT INTO "deliveries" VALUES('delivery_18f3388b8fe826fa8e95b6099ede','webhook_18f3388b5fcf4f4591b9756c4fc3','{"type": "plan.released", "timestamp": "2026-12-21T08:47:28.316765Z", "data": {"job_id": "job_18f3388b87d446f94258343b397a", "plan_id": "plan_18f3388b8da90b9e684bd0df8545", "error_code": null, "error_detail": null}}','pending',1,'2026-12-21 08:47:33.790236','[{"at": "2026-12-21T08:47:28.462460Z", "seconds": 0.017, "status": 500, "error": "The endpoint answered 500."}]','2026-12-21 08:47:28.316765');
INSERT INTO "deliveries" VALUES('delivery_18f3388b9b85fa143757461df122','webhook_18f3388b5f7637c6c94e22683a87','{"type": "plan.proposed", "timestamp": "2026-12-21T08:47:28.511579Z", "data": {"job_id": "job_18f3388b92af2218474640eee918", "plan_id": "plan_18f3388b9b7c94cfd1e01a07d653", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:47:28.714079Z", "seconds": 0.007, "status": 204, "error": null}]','2026-12-21 08:47:28.511579');
INSERT INTO "deliveries" VALUES('delivery_18f3388b9b933059e5f1c5fe288b','webhook_18f3388b5f7637c6c94e22683a87','{"type": "job.succeeded", "timestamp": "2026-12-21T08:47:28.512581Z", "data": {"job_id": "job_18f3388b92af2218474640eee918", "plan_id": "plan_18f3388b9b7c94cfd1e01a07d653", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:47:28.725278Z", "seconds": 0.004, "status": 204, "error": null}]','2026-12-21 08:47:28.512581');
INSERT INTO "deliveries" VALUES('delivery_18f3388b9c76b5ef12dad39cae92','webhook_18f3388b5f7637c6c94e22683a87','{"type": "plan.accepted", "timestamp": "2026-12-21T08:47:28.527427Z", "data": {"job_id": "job_18f3388b92af2218474640eee918", "plan_id": "plan_18f3388b9b7c94cfd1e01a07d653", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:47:28.736595Z", "seconds": 0.005, "status": 204, "error": null}]','2026-12-21 08:47:28.527427');
INSERT INTO "deliveries" VALUES('delivery_18f3388ba1a20b2e6d01b2604b19','webhook_18f3388b5f7637c6c94e22683a87','{"type": "plan.proposed", "timestamp": "2026-12-21T08:47:28.613998Z", "data": {"job_id": "job_18f3388b9dc8043fe28fbce002ce", "plan_id": "plan_18f3388ba1970e964d94b6a623dc", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:47:28.752025Z", "seconds": 0.005, "status": 204, "error": null}]','2026-12-21 08:47:28.613998');
INSERT INTO "deliveries" VALUES('delivery_18f3388ba1b1851002a0e71eeb1d','webhook_18f3388b5f7637c6c94e22683a87','{"type": "job.succeeded", "timestamp": "2026-12-21T08:47:28.615212Z", "data": {"job_id": "job_18f3388b9dc8043fe28fbce002ce", "plan_id": "plan_18f3388ba1970e964d94b6a623dc", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:47:28.765020Z", "seconds": 0.002, "status": 204, "error": null}]','2026-12-21 08:47:28.615212');
INSERT INTO "deliveries" VALUES('delivery_18f3388ba69a41f47ac27c33c9f0','webhook_18f3388b5f7637c6c94e22683a87','{"type": "plan.proposed", "timestamp": "2026-12-21T08:47:28.697429Z", "data": {"job_id": "job_18f3388ba59ef8059788c689745e", "plan_id": "plan_18f3388ba68fe7844ee1d50e6030", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:47:28.775254Z", "seconds": 0.006, "status": 204, "error": null}]','2026-12-21 08:47:28.697429');
INSERT INTO "deliveries" VALUES('delivery_18f3388ba6b159275be37d964876','webhook_18f3388b5f7637c6c94e22683a87','{"type": "job.succeeded", "timestamp": "2026-12-21T08:47:28.698847Z", "data": {"job_id": "job_18f3388ba59ef8059788c689745e", "plan_id": "plan_18f3388ba68fe7844ee1d50e6030", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:47:28.786238Z", "seconds": 0.005, "status": 204, "error": null}]','2026-12-21 08:47:28.698847');
INSERT INTO "deliveries" VALUES('delivery_18f3388ba91b187128a60aae0722','webhook_18f3388b5f7637c6c94e22683a87','{"type": "plan.proposed", "timestamp": "2026-12-21T08:47:28.739429Z", "data": {"job_id": "job_18f3388ba7abb8b6ffccaf46c61b", "plan_id": "plan_18f3388ba90a770a1aed6dd27e2c", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:47:28.802322Z", "seconds": 0.008, "status": 204, "error": null}]','2026-12-21 08:47:28.739429');
INSERT INTO "deliveries" VALUES('delivery_18f3388ba92bce45df54634daddd','webhook_18f3388b5f7637c6c94e22683a87','{"type": "job.succeeded", "timestamp": "2026-12-21T08:47:28.740653Z", "data": {"job_id": "job_18f3388ba7abb8b6ffccaf46c61b", "plan_id": "plan_18f3388ba90a770a1aed6dd27e2c", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:47:28.816276Z", "seconds": 0.002, "status": 204, "error": null}]','2026-12-21 08:47:28.740653');
INSERT INTO "deliveries" VALUES('delivery_18f3388bac16078d9c3652020dc7','webhook_18f3388b5f7637c6c94e22683a87','{"type": "plan.proposed", "timestamp": "2026-12-21T08:47:28.789419Z", "data": {"job_id": "job_18f3388baac19cbd5e984a4df09d", "plan_id": "plan_18f3388bac0a1b12e60804bb4a0b", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:47:28.823070Z", "seconds": 0.004, "status": 204, "error": null}]','2026-12-21 08:47:28.789419');
INSERT INTO "deliveries" VALUES('delivery_18f3388bac39ce36ec49e28ce7aa','webhook_18f3388b5f7637c6c94e22683a87','{"type": "job.succeeded", "timestamp": "2026-12-21T08:47:28.791862Z", "data": {"job_id": "job_18f3388baac19cbd5e984a4df09d", "plan_id": "plan_18f3388bac0a1b12e60804bb4a0b", "error_code": null, "error_detail": null}}','delivered',1,NULL,'[{"at": "2026-12-21T08:47:28.832023Z", "seconds": 0.002, "status": 204, "error": null}]','2026-12-21 08:47:28.791862');
INSERT INTO "deliveries" VALUES('delivery_18f3388beb0aa8f8047148c435e5','webhook_18f3388b5f7637c6c94e22683a87','{"type": "job.failed", "timestamp": "2026-12-21T08:47:29.845366Z", "data": {"job_id": "job_18f3388bea8b69dcbffe565db0a3", "plan_id": null, "error_code": "solver_crashed", "error_detail": "The solver process died."}}','pending',0,'2026-12-21 08:47:29.845366','[]','2026-12-21 08:47:29.845366');
INSERT INTO "deliveries" VALUES('delivery_18f3388beb2f3f167ab1b719d600','webhook_18f3388b5f7637c6c94e22683a87','{"type": "job.cancelled", "timestamp": "2026-12-21T08:47:29.848155Z", "data": {"job_id": "job_18f3388beab134c214a217ab6433", "plan_id": null, "error_code": null, "error_detail": null}}','pending',0,'2026-12-21 08:47:29.848155','[]','2026-12-21 08:47:29.848155');
CREATE TABLE job_orders (
	job_id VARCHAR(40) NOT NULL, 
	order_id VARCHAR(40) NOT NULL, 
	CONSTRAINT pk_job_orders PRIMARY KEY (job_id, order_id), 
	CONSTRAINT fk_job_orders_job_id FOREIGN KEY(job_id) REFERENCES jobs (id) ON DELETE CASCADE, 
	CONSTRAINT fk_job_orders_order_id FOREIGN KEY(order_id) REFERENCES orders (id)
);
INSERT INTO "job_orders" VALUES('job_18f3388b66bd586a5cf1272cc9a2','order_18f3388b65efd7ad8648441afd7d');
INSERT INTO "job_orders" VALUES('job_18f3388b7b5db8fc99c8e78426c5','order_18f3388b7a1dc58cb6a5e243efb7');
INSERT INTO "job_orders" VALUES('job_18f3388b87d446f94258343b397a','order_18f3388b8745b66e5adb3d3723f5');
INSERT INTO "job_orders" VALUES('job_18f3388b92af2218474640eee918','order_18f3388b91d25c8ed425af5695fd');
INSERT INTO "job_orders" VALUES('job_18f3388b9dc8043fe28fbce002ce','order_18f3388b9ce35223b754f5e55159');
INSERT INTO "job_orders" VALUES('job_18f3388b9dc8043fe28fbce002ce','order_18f3388b9d3c91edd8b8f93cdeb1');
CREATE TABLE jobs (
	id VARCHAR(40) NOT NULL, 
	status VARCHAR(16) NOT NULL, 
	attempt INTEGER NOT NULL, 
	lost_attempts INTEGER NOT NULL, 
	lease_until DATETIME, 
	cancel_requested BOOLEAN NOT NULL, 
	objective DOUBLE, 
	bound DOUBLE, 
	error_code VARCHAR(64), 
	error_detail TEXT, 
	created_at DATETIME NOT NULL, 
	published_at DATETIME NOT NULL, 
	started_at DATETIME, 
	finished_at DATETIME, time_limit DOUBLE, 
	CONSTRAINT pk_jobs PRIMARY KEY (id)
);
INSERT INTO "jobs" VALUES('job_18f3388b66bd586a5cf1272cc9a2','succeeded',1,0,NULL,0,23.0,23.0,NULL,NULL,'2026-12-21 08:47:27.626280','2026-12-21 08:47:27.626280','2026-12-21 08:47:27.633428','2026-12-21 08:47:27.870105',0.3);
INSERT INTO "jobs" VALUES('job_18f3388b7b5db8fc99c8e78426c5','succeeded',1,0,NULL,0,20.0,20.0,NULL,NULL,'2026-12-21 08:47:27.972331','2026-12-21 08:47:27.972331','2026-12-21 08:47:27.983412','2026-12-21 08:47:28.127695',0.3);
INSERT INTO "jobs" VALUES('job_18f3388b87d446f94258343b397a','succeeded',1,0,NULL,0,10.0,10.0,NULL,NULL,'2026-12-21 08:47:28.181429','2026-12-21 08:47:28.181429','2026-12-21 08:47:28.184059','2026-12-21 08:47:28.280018',0.3);
INSERT INTO "jobs" VALUES('job_18f3388b92af2218474640eee918','succeeded',1,0,NULL,0,13.0,13.0,NULL,NULL,'2026-12-21 08:47:28.363545','2026-12-21 08:47:28.363545','2026-12-21 08:47:28.367583','2026-12-21 08:47:28.511992',0.3);
INSERT INTO "jobs" VALUES('job_18f3388b9dc8043fe28fbce002ce','succeeded',1,0,NULL,0,10.0,NULL,NULL,NULL,'2026-12-21 08:47:28.549720','2026-12-21 08:47:28.549720','2026-12-21 08:47:28.553808','2026-12-21 08:47:28.614544',0.3);
INSERT INTO "jobs" VALUES('job_18f3388ba59ef8059788c689745e','succeeded',1,0,NULL,0,20.0,20.0,NULL,NULL,'2026-12-21 08:47:28.681250','2026-12-21 08:47:28.681250','2026-12-21 08:47:28.684880','2026-12-21 08:47:28.697910',1.0);
INSERT INTO "jobs" VALUES('job_18f3388ba7abb8b6ffccaf46c61b','succeeded',1,0,NULL,0,494016.0,494016.0,NULL,NULL,'2026-12-21 08:47:28.715638','2026-12-21 08:47:28.715638','2026-12-21 08:47:28.726430','2026-12-21 08:47:28.739913',1.0);
INSERT INTO "jobs" VALUES('job_18f3388baac19cbd5e984a4df09d','succeeded',1,0,NULL,0,1506.0,1506.0,NULL,NULL,'2026-12-21 08:47:28.767404','2026-12-21 08:47:28.767404','2026-12-21 08:47:28.775836','2026-12-21 08:47:28.789924',1.0);
INSERT INTO "jobs" VALUES('job_18f3388bea8b69dcbffe565db0a3','failed',1,0,NULL,0,NULL,NULL,'solver_crashed','The solver process died.','2026-12-21 08:47:29.837605','2026-12-21 08:47:29.837605','2026-12-21 08:47:29.841285','2026-12-21 08:47:29.842743',NULL);
INSERT INTO "jobs" VALUES('job_18f3388beab134c214a217ab6433','cancelled',0,0,NULL,1,NULL,NULL,NULL,NULL,'2026-12-21 08:47:29.840067','2026-12-21 08:47:29.840067',NULL,'2026-12-21 08:47:29.847547',NULL);
INSERT INTO "jobs" VALUES('job_18f3388beab77596efbba88868c7','running',1,0,'2026-12-21 08:47:44.848732',0,30.0,20.0,NULL,NULL,'2026-12-21 08:47:29.840467','2026-12-21 08:47:29.840467','2026-12-21 08:47:29.848730',NULL,NULL);
INSERT INTO "jobs" VALUES('job_18f3388beabbde7f642cc72495ec','queued',0,0,NULL,0,NULL,NULL,NULL,NULL,'2026-12-21 08:47:29.840758','2026-12-21 08:47:29.840758',NULL,NULL,NULL);
CREATE TABLE leftovers (
	id VARCHAR(40) NOT NULL, 
	reference TEXT, 
	version INTEGER NOT NULL, 
	created_at DATETIME NOT NULL, 
	updated_at DATETIME NOT NULL, 
	material TEXT NOT NULL, 
	serial BIGINT NOT NULL, 
	code VARCHAR(16) NOT NULL, 
	length DOUBLE NOT NULL, 
	width DOUBLE NOT NULL, 
	grain VARCHAR(16) NOT NULL, 
	location TEXT, 
	state VARCHAR(16) NOT NULL, 
	on_rack BOOLEAN NOT NULL, 
	taken_by VARCHAR(40), 
	plan_id VARCHAR(40), 
	sheet BIGINT, 
	position INTEGER, 
	racked_at DATETIME, 
	CONSTRAINT pk_leftovers PRIMARY KEY (id), 
	CONSTRAINT fk_leftovers_material FOREIGN KEY(material) REFERENCES materials (code), 
	CONSTRAINT uq_leftovers_serial UNIQUE (serial), 
	CONSTRAINT uq_leftovers_code UNIQUE (code), 
	CONSTRAINT fk_leftovers_taken_by FOREIGN KEY(taken_by) REFERENCES plans (id), 
	CONSTRAINT fk_leftovers_plan_id FOREIGN KEY(plan_id) REFERENCES plans (id)
);
INSERT INTO "leftovers" VALUES('leftover_18f3388b62ff9fcc2d39b82a3431',NULL,2,'2026-12-21 08:47:27.563482','2026-12-21 08:47:27.573875','3/4 oak a2ae7ceb',1,'L00001',300.0,500.0,'along_length',NULL,'scrapped',0,NULL,NULL,NULL,NULL,'2026-12-21 08:47:27.563457');
INSERT INTO "leftovers" VALUES('leftover_18f3388b6581404fa5cf5fd96fc7','R-1',3,'2026-12-21 08:47:27.605533','2026-12-21 08:47:27.924810','3/4 oak a2ae7ceb',2,'L00002',600.0,500.0,'along_length','rack A','used',0,'plan_18f3388b75212971ddf30f12ba0e',NULL,NULL,NULL,'2026-12-21 08:47:27.605512');
INSERT INTO "leftovers" VALUES('leftover_18f3388b76efc71be51fe6cd2700',NULL,3,'2026-12-21 08:47:27.897983','2026-12-21 08:47:27.926908','3/4 oak a2ae7ceb',3,'L00003',396.8,500.0,'along_length','B','available',1,NULL,'plan_18f3388b75212971ddf30f12ba0e',1,0,'2026-12-21 08:47:27.925414');
INSERT INTO "leftovers" VALUES('leftover_18f3388b76f28413f434efe19246',NULL,3,'2026-12-21 08:47:27.897983','2026-12-21 08:47:27.926908','3/4 oak a2ae7ceb',4,'L00004',396.8,500.0,'along_length','B','available',1,NULL,'plan_18f3388b75212971ddf30f12ba0e',2,0,'2026-12-21 08:47:27.925414');
INSERT INTO "leftovers" VALUES('leftover_18f3388b85e0c29f1dca9001d055',NULL,2,'2026-12-21 08:47:28.148659','2026-12-21 08:47:28.161951','3/4 oak a2ae7ceb',5,'L00005',396.8,500.0,'along_length',NULL,'available',1,NULL,'plan_18f3388b848df1a3c17e66d8ebfd',1,0,'2026-12-21 08:47:28.161852');
INSERT INTO "leftovers" VALUES('leftover_18f3388b85e10cfe7e3be2ab5198',NULL,2,'2026-12-21 08:47:28.148659','2026-12-21 08:47:28.161611','3/4 oak a2ae7ceb',6,'L00006',396.8,500.0,'along_length',NULL,'void',0,NULL,'plan_18f3388b848df1a3c17e66d8ebfd',2,0,NULL);
INSERT INTO "leftovers" VALUES('leftover_18f3388b8ef9cdcd296c10d12c09',NULL,2,'2026-12-21 08:47:28.301297','2026-12-21 08:47:28.315582','3/4 oak a2ae7ceb',7,'L00007',396.8,500.0,'along_length',NULL,'void',0,NULL,'plan_18f3388b8da90b9e684bd0df8545',1,0,NULL);
INSERT INTO "leftovers" VALUES('leftover_18f3388b90f9b3910ae701568a94',NULL,2,'2026-12-21 08:47:28.334847','2026-12-21 08:47:28.525856','3/4 oak a2ae7ceb',8,'L00008',600.0,500.0,'along_length',NULL,'reserved',1,'plan_18f3388b9b7c94cfd1e01a07d653',NULL,NULL,NULL,'2026-12-21 08:47:28.334826');
INSERT INTO "leftovers" VALUES('leftover_18f3388b9c50996dd4007193af01',NULL,1,'2026-12-21 08:47:28.525088','2026-12-21 08:47:28.525088','3/4 oak a2ae7ceb',9,'L00009',396.8,500.0,'along_length',NULL,'expected',0,NULL,'plan_18f3388b9b7c94cfd1e01a07d653',1,0,NULL);
CREATE TABLE materials (
	id VARCHAR(40) NOT NULL, 
	reference TEXT, 
	version INTEGER NOT NULL, 
	created_at DATETIME NOT NULL, 
	updated_at DATETIME NOT NULL, 
	code TEXT NOT NULL, 
	name TEXT, 
	unit VARCHAR(8) NOT NULL, 
	thickness DOUBLE, 
	has_grain BOOLEAN NOT NULL, 
	saw JSON NOT NULL, 
	leftovers JSON, 
	charge_share DOUBLE NOT NULL, 
	retired BOOLEAN NOT NULL, 
	CONSTRAINT pk_materials PRIMARY KEY (id), 
	CONSTRAINT uq_materials_code UNIQUE (code)
);
INSERT INTO "materials" VALUES('material_18f3388b5e82a12ff075d448afd8',NULL,1,'2026-12-21 08:47:27.488179','2026-12-21 08:47:27.488179','3/4 oak fc69a43f',NULL,'mm',NULL,1,'{"kerf": 0, "trim": 0, "stages": 3, "trimming": true, "first_cut": "any"}','{"min_length": 100, "min_width": 100, "max_per_sheet": null, "first_stage_only": false, "handling_area": 16666.666667}',0.5,0);
INSERT INTO "materials" VALUES('material_18f3388b601e1c0de21068dffcf3','M-1',1,'2026-12-21 08:47:27.515149','2026-12-21 08:47:27.515149','3/4 oak a2ae7ceb','Дуб «3/4»','mm',18.0,1,'{"kerf": 3.2, "trim": 0, "stages": 3, "trimming": true, "first_cut": "any"}','{"min_length": 100, "min_width": 100, "max_per_sheet": null, "first_stage_only": false, "handling_area": 16666.666667}',0.5,0);
INSERT INTO "materials" VALUES('material_18f3388ba49955cede4869192a14',NULL,2,'2026-12-21 08:47:28.664071','2026-12-21 08:47:28.673468','3/4 oak 807caf90',NULL,'in',NULL,0,'{"kerf": 0, "trim": 0, "stages": 3, "trimming": true, "first_cut": "any"}','null',0.5,1);
CREATE TABLE movements (
	id VARCHAR(40) NOT NULL, 
	created_at DATETIME NOT NULL, 
	kind VARCHAR(16) NOT NULL, 
	material TEXT NOT NULL, 
	stock_kind VARCHAR(16) NOT NULL, 
	stock_id VARCHAR(40) NOT NULL, 
	quantity BIGINT NOT NULL, 
	reserved BIGINT NOT NULL, 
	area DOUBLE NOT NULL, 
	part_area DOUBLE NOT NULL, 
	cost DOUBLE, 
	plan_id VARCHAR(40), 
	note TEXT, 
	CONSTRAINT pk_movements PRIMARY KEY (id), 
	CONSTRAINT fk_movements_material FOREIGN KEY(material) REFERENCES materials (code), 
	CONSTRAINT fk_movements_plan_id FOREIGN KEY(plan_id) REFERENCES plans (id)
);
INSERT INTO "movements" VALUES('move_18f3388b608679003d35384fc2b8','2026-12-21 08:47:27.521995','receipt','3/4 oak a2ae7ceb','plate','plate_18f3388b607849a83eab73867c34',20,0,10000000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f3388b6115eb000938a97a0ad9','2026-12-21 08:47:27.531396','receipt','3/4 oak a2ae7ceb','plate','plate_18f3388b607849a83eab73867c34',5,0,2500000.0,0.0,NULL,NULL,'lorry');
INSERT INTO "movements" VALUES('move_18f3388b6183820032ba60a36e8b','2026-12-21 08:47:27.538578','correction','3/4 oak a2ae7ceb','plate','plate_18f3388b607849a83eab73867c34',-1,0,-500000.0,0.0,NULL,NULL,'counted');
INSERT INTO "movements" VALUES('move_18f3388b631ec4000af3cd0b3358','2026-12-21 08:47:27.565530','receipt','3/4 oak a2ae7ceb','leftover','leftover_18f3388b62ff9fcc2d39b82a3431',1,0,150000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f3388b63aee200645138cf72fb','2026-12-21 08:47:27.574975','scrapping','3/4 oak a2ae7ceb','leftover','leftover_18f3388b62ff9fcc2d39b82a3431',-1,0,-150000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f3388b6586550085f90fe046a0','2026-12-21 08:47:27.605872','receipt','3/4 oak a2ae7ceb','leftover','leftover_18f3388b6581404fa5cf5fd96fc7',1,0,300000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f3388b7736e2008aae4340c312','2026-12-21 08:47:27.902655','reservation','3/4 oak a2ae7ceb','plate','plate_18f3388b607849a83eab73867c34',0,2,0.0,0.0,NULL,'plan_18f3388b75212971ddf30f12ba0e',NULL);
INSERT INTO "movements" VALUES('move_18f3388b7736e2012a0651496d9c','2026-12-21 08:47:27.902655','reservation','3/4 oak a2ae7ceb','leftover','leftover_18f3388b6581404fa5cf5fd96fc7',0,1,0.0,0.0,NULL,'plan_18f3388b75212971ddf30f12ba0e',NULL);
INSERT INTO "movements" VALUES('move_18f3388b78b194002b113c15416a','2026-12-21 08:47:27.927473','consumption','3/4 oak a2ae7ceb','plate','plate_18f3388b607849a83eab73867c34',-2,-2,-1000000.0,597600.0,20.0,'plan_18f3388b75212971ddf30f12ba0e',NULL);
INSERT INTO "movements" VALUES('move_18f3388b78b194017d3d7db2d673','2026-12-21 08:47:27.927473','consumption','3/4 oak a2ae7ceb','leftover','leftover_18f3388b6581404fa5cf5fd96fc7',-1,-1,-300000.0,298800.0,NULL,'plan_18f3388b75212971ddf30f12ba0e',NULL);
INSERT INTO "movements" VALUES('move_18f3388b78b19402d43a92212d33','2026-12-21 08:47:27.927473','new_leftover','3/4 oak a2ae7ceb','leftover','leftover_18f3388b76efc71be51fe6cd2700',1,0,198400.0,0.0,NULL,'plan_18f3388b75212971ddf30f12ba0e',NULL);
INSERT INTO "movements" VALUES('move_18f3388b78b194030efb938801b4','2026-12-21 08:47:27.927473','new_leftover','3/4 oak a2ae7ceb','leftover','leftover_18f3388b76f28413f434efe19246',1,0,198400.0,0.0,NULL,'plan_18f3388b75212971ddf30f12ba0e',NULL);
INSERT INTO "movements" VALUES('move_18f3388b85f46900f3ec39a59b05','2026-12-21 08:47:28.149957','reservation','3/4 oak a2ae7ceb','plate','plate_18f3388b607849a83eab73867c34',0,2,0.0,0.0,NULL,'plan_18f3388b848df1a3c17e66d8ebfd',NULL);
INSERT INTO "movements" VALUES('move_18f3388b86b0cc00c4d4f6b48893','2026-12-21 08:47:28.162303','consumption','3/4 oak a2ae7ceb','plate','plate_18f3388b607849a83eab73867c34',-1,-1,-500000.0,300000.0,10.0,'plan_18f3388b848df1a3c17e66d8ebfd',NULL);
INSERT INTO "movements" VALUES('move_18f3388b86b0cc01432163b763ad','2026-12-21 08:47:28.162303','release','3/4 oak a2ae7ceb','plate','plate_18f3388b607849a83eab73867c34',0,-1,0.0,0.0,NULL,'plan_18f3388b848df1a3c17e66d8ebfd',NULL);
INSERT INTO "movements" VALUES('move_18f3388b86b0cc02a2d51872495f','2026-12-21 08:47:28.162303','new_leftover','3/4 oak a2ae7ceb','leftover','leftover_18f3388b85e0c29f1dca9001d055',1,0,198400.0,0.0,NULL,'plan_18f3388b848df1a3c17e66d8ebfd',NULL);
INSERT INTO "movements" VALUES('move_18f3388b8f0619008aa93954b532','2026-12-21 08:47:28.302111','reservation','3/4 oak a2ae7ceb','plate','plate_18f3388b607849a83eab73867c34',0,1,0.0,0.0,NULL,'plan_18f3388b8da90b9e684bd0df8545',NULL);
INSERT INTO "movements" VALUES('move_18f3388b8fd6750077e8c906db5f','2026-12-21 08:47:28.315766','release','3/4 oak a2ae7ceb','plate','plate_18f3388b607849a83eab73867c34',0,-1,0.0,0.0,NULL,'plan_18f3388b8da90b9e684bd0df8545',NULL);
INSERT INTO "movements" VALUES('move_18f3388b90fef3004cb71b402ce9','2026-12-21 08:47:28.335197','receipt','3/4 oak a2ae7ceb','leftover','leftover_18f3388b90f9b3910ae701568a94',1,0,300000.0,0.0,NULL,NULL,NULL);
INSERT INTO "movements" VALUES('move_18f3388b9c6b8f008949d42fac51','2026-12-21 08:47:28.526864','reservation','3/4 oak a2ae7ceb','plate','plate_18f3388b607849a83eab73867c34',0,1,0.0,0.0,NULL,'plan_18f3388b9b7c94cfd1e01a07d653',NULL);
INSERT INTO "movements" VALUES('move_18f3388b9c6b8f01a81ff370e9fb','2026-12-21 08:47:28.526864','reservation','3/4 oak a2ae7ceb','leftover','leftover_18f3388b90f9b3910ae701568a94',0,1,0.0,0.0,NULL,'plan_18f3388b9b7c94cfd1e01a07d653',NULL);
CREATE TABLE order_lines (
	order_id VARCHAR(40) NOT NULL, 
	line INTEGER NOT NULL, 
	id TEXT, 
	name TEXT, 
	material TEXT NOT NULL, 
	length DOUBLE NOT NULL, 
	width DOUBLE NOT NULL, 
	quantity BIGINT NOT NULL, 
	can_rotate BOOLEAN, 
	cut BIGINT NOT NULL, banding JSON, sizes VARCHAR(16) DEFAULT 'finished' NOT NULL, 
	CONSTRAINT pk_order_lines PRIMARY KEY (order_id, line), 
	CONSTRAINT ck_order_lines_cut CHECK (cut >= 0 AND cut <= quantity), 
	CONSTRAINT fk_order_lines_order_id FOREIGN KEY(order_id) REFERENCES orders (id), 
	CONSTRAINT fk_order_lines_material FOREIGN KEY(material) REFERENCES materials (code)
);
INSERT INTO "order_lines" VALUES('order_18f3388b64338a32fd1516700298',1,NULL,NULL,'3/4 oak a2ae7ceb',600.0,500.0,1,NULL,0,NULL,'finished');
INSERT INTO "order_lines" VALUES('order_18f3388b65efd7ad8648441afd7d',1,'side','Side','3/4 oak a2ae7ceb',600.0,500.0,3,NULL,3,'{"length_1": {"name": "ABS", "thickness": 2}, "length_2": null, "width_1": null, "width_2": null}','finished');
INSERT INTO "order_lines" VALUES('order_18f3388b7a1dc58cb6a5e243efb7',1,NULL,NULL,'3/4 oak a2ae7ceb',600.0,500.0,2,0,1,NULL,'finished');
INSERT INTO "order_lines" VALUES('order_18f3388b8745b66e5adb3d3723f5',1,NULL,NULL,'3/4 oak a2ae7ceb',600.0,500.0,1,NULL,0,NULL,'finished');
INSERT INTO "order_lines" VALUES('order_18f3388b91d25c8ed425af5695fd',1,NULL,NULL,'3/4 oak a2ae7ceb',600.0,500.0,2,NULL,0,NULL,'finished');
INSERT INTO "order_lines" VALUES('order_18f3388b9ce35223b754f5e55159',1,NULL,NULL,'3/4 oak a2ae7ceb',5000.0,500.0,1,NULL,0,NULL,'finished');
INSERT INTO "order_lines" VALUES('order_18f3388b9d3c91edd8b8f93cdeb1',1,NULL,NULL,'3/4 oak a2ae7ceb',600.0,500.0,1,NULL,0,NULL,'finished');
INSERT INTO "order_lines" VALUES('order_18f3388ba27ffac711af0c85031c',1,NULL,NULL,'3/4 oak a2ae7ceb',200.125,500.0,1,NULL,0,NULL,'finished');
CREATE TABLE orders (
	id VARCHAR(40) NOT NULL, 
	reference TEXT, 
	version INTEGER NOT NULL, 
	created_at DATETIME NOT NULL, 
	updated_at DATETIME NOT NULL, 
	name TEXT, 
	state VARCHAR(16) NOT NULL, 
	plan_id VARCHAR(40), 
	revision INTEGER NOT NULL, 
	CONSTRAINT pk_orders PRIMARY KEY (id), 
	CONSTRAINT fk_orders_plan_id FOREIGN KEY(plan_id) REFERENCES plans (id)
);
INSERT INTO "orders" VALUES('order_18f3388b64338a32fd1516700298',NULL,2,'2026-12-21 08:47:27.583658','2026-12-21 08:47:27.596617',NULL,'cancelled',NULL,1);
INSERT INTO "orders" VALUES('order_18f3388b65efd7ad8648441afd7d',NULL,3,'2026-12-21 08:47:27.612777','2026-12-21 08:47:27.929226',NULL,'completed',NULL,2);
INSERT INTO "orders" VALUES('order_18f3388b7a1dc58cb6a5e243efb7',NULL,3,'2026-12-21 08:47:27.951329','2026-12-21 08:47:28.163347',NULL,'open',NULL,2);
INSERT INTO "orders" VALUES('order_18f3388b8745b66e5adb3d3723f5',NULL,3,'2026-12-21 08:47:28.172051','2026-12-21 08:47:28.316394',NULL,'open',NULL,1);
INSERT INTO "orders" VALUES('order_18f3388b91d25c8ed425af5695fd',NULL,2,'2026-12-21 08:47:28.349045','2026-12-21 08:47:28.526608',NULL,'planned','plan_18f3388b9b7c94cfd1e01a07d653',1);
INSERT INTO "orders" VALUES('order_18f3388b9ce35223b754f5e55159',NULL,1,'2026-12-21 08:47:28.534705','2026-12-21 08:47:28.534705',NULL,'open',NULL,1);
INSERT INTO "orders" VALUES('order_18f3388b9d3c91edd8b8f93cdeb1',NULL,1,'2026-12-21 08:47:28.540554','2026-12-21 08:47:28.540554',NULL,'open',NULL,1);
INSERT INTO "orders" VALUES('order_18f3388ba27ffac711af0c85031c','K-17',1,'2026-12-21 08:47:28.628857','2026-12-21 08:47:28.628857','Kitchen','open',NULL,1);
CREATE TABLE patterns (
	plan_id VARCHAR(40) NOT NULL, 
	position INTEGER NOT NULL, 
	stock_id TEXT NOT NULL, 
	sheets BIGINT NOT NULL, 
	document TEXT NOT NULL, 
	CONSTRAINT pk_patterns PRIMARY KEY (plan_id, position), 
	CONSTRAINT fk_patterns_plan_id FOREIGN KEY(plan_id) REFERENCES plans (id) ON DELETE CASCADE
);
INSERT INTO "patterns" VALUES('plan_18f3388b75212971ddf30f12ba0e',0,'plate_18f3388b607849a83eab73867c34',2,'{"stock_id":"plate_18f3388b607849a83eab73867c34","count":2,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":498,"part_id":"order_18f3388b65efd7ad8648441afd7d:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500},{"stage":2,"x1":0,"y1":498,"x2":600,"y2":498}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}]}');
INSERT INTO "patterns" VALUES('plan_18f3388b75212971ddf30f12ba0e',1,'leftover_18f3388b6581404fa5cf5fd96fc7',1,'{"stock_id":"leftover_18f3388b6581404fa5cf5fd96fc7","count":1,"length":600,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":498,"part_id":"order_18f3388b65efd7ad8648441afd7d:1","rotated":false}],"cuts":[{"stage":1,"x1":0,"y1":498,"x2":600,"y2":498}],"leftovers":[]}');
INSERT INTO "patterns" VALUES('plan_18f3388b848df1a3c17e66d8ebfd',0,'plate_18f3388b607849a83eab73867c34',2,'{"stock_id":"plate_18f3388b607849a83eab73867c34","count":2,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f3388b7a1dc58cb6a5e243efb7:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}]}');
INSERT INTO "patterns" VALUES('plan_18f3388b8da90b9e684bd0df8545',0,'plate_18f3388b607849a83eab73867c34',1,'{"stock_id":"plate_18f3388b607849a83eab73867c34","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f3388b8745b66e5adb3d3723f5:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}]}');
INSERT INTO "patterns" VALUES('plan_18f3388b9b7c94cfd1e01a07d653',0,'plate_18f3388b607849a83eab73867c34',1,'{"stock_id":"plate_18f3388b607849a83eab73867c34","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f3388b91d25c8ed425af5695fd:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}]}');
INSERT INTO "patterns" VALUES('plan_18f3388b9b7c94cfd1e01a07d653',1,'leftover_18f3388b90f9b3910ae701568a94',1,'{"stock_id":"leftover_18f3388b90f9b3910ae701568a94","count":1,"length":600,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f3388b91d25c8ed425af5695fd:1","rotated":false}],"cuts":[],"leftovers":[]}');
INSERT INTO "patterns" VALUES('plan_18f3388ba1970e964d94b6a623dc',0,'plate_18f3388b607849a83eab73867c34',1,'{"stock_id":"plate_18f3388b607849a83eab73867c34","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":600,"width":500,"part_id":"order_18f3388b9d3c91edd8b8f93cdeb1:1","rotated":false}],"cuts":[{"stage":1,"x1":600,"y1":0,"x2":600,"y2":500}],"leftovers":[{"x":603.2,"y":0,"length":396.8,"width":500}]}');
INSERT INTO "patterns" VALUES('plan_18f3388ba68fe7844ee1d50e6030',0,'board',1,'{"stock_id":"board","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":0,"y":252,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":252,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":1,"x1":0,"y1":248,"x2":1000,"y2":248},{"stage":2,"x1":498,"y1":0,"x2":498,"y2":248},{"stage":2,"x1":498,"y1":252,"x2":498,"y2":500}],"leftovers":[]}');
INSERT INTO "patterns" VALUES('plan_18f3388ba68fe7844ee1d50e6030',1,'board',1,'{"stock_id":"board","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":0,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":1,"x1":0,"y1":248,"x2":1000,"y2":248},{"stage":2,"x1":498,"y1":0,"x2":498,"y2":248}],"leftovers":[]}');
INSERT INTO "patterns" VALUES('plan_18f3388ba90a770a1aed6dd27e2c',0,'board',1,'{"stock_id":"board","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":0,"y":252,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":252,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":1,"x1":0,"y1":248,"x2":1000,"y2":248},{"stage":2,"x1":498,"y1":0,"x2":498,"y2":248},{"stage":2,"x1":498,"y1":252,"x2":498,"y2":500}],"leftovers":[]}');
INSERT INTO "patterns" VALUES('plan_18f3388bac0a1b12e60804bb4a0b',0,'board',1,'{"stock_id":"board","count":1,"length":1000,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":0,"y":252,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":502,"y":252,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":1,"x1":498,"y1":0,"x2":498,"y2":500},{"stage":2,"x1":0,"y1":248,"x2":498,"y2":248},{"stage":2,"x1":502,"y1":248,"x2":1000,"y2":248}],"leftovers":[]}');
INSERT INTO "patterns" VALUES('plan_18f3388bac0a1b12e60804bb4a0b',1,'board',1,'{"stock_id":"board","count":1,"length":498,"width":500,"parts":[{"x":0,"y":0,"length":498,"width":248,"part_id":"side","rotated":false},{"x":0,"y":252,"length":498,"width":248,"part_id":"side","rotated":false}],"cuts":[{"stage":2,"x1":0,"y1":248,"x2":498,"y2":248}],"leftovers":[]}');
CREATE TABLE plans (
	id VARCHAR(40) NOT NULL, 
	job_id VARCHAR(40) NOT NULL, 
	state VARCHAR(16) NOT NULL, 
	created_at DATETIME NOT NULL, 
	head TEXT NOT NULL, accepted_at DATETIME, ended_at DATETIME, completion TEXT, 
	CONSTRAINT pk_plans PRIMARY KEY (id), 
	CONSTRAINT uq_plans_job_id UNIQUE (job_id), 
	CONSTRAINT fk_plans_job_id FOREIGN KEY(job_id) REFERENCES jobs (id)
);
INSERT INTO "plans" VALUES('plan_18f3388b75212971ddf30f12ba0e','job_18f3388b66bd586a5cf1272cc9a2','completed','2026-12-21 08:47:27.867712','{"status":"optimal","objective":23,"bound":23,"gap":0,"leftover_value":7.26933333332,"leftover_bound":7.77724586666,"unplaced":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":3,"by_stock":[{"stock_id":"plate_18f3388b607849a83eab73867c34","sheets":2,"cost":20},{"stock_id":"leftover_18f3388b6581404fa5cf5fd96fc7","sheets":1,"cost":3}],"parts":3,"sheet_area":1300000,"part_area":896400,"leftover_area":396800,"waste_area":6800,"yield_percent":68.95,"cuts":5,"cut_length":2800,"banding":[{"name":"ABS","thickness":2,"edges":3,"metres":1.8}],"seconds":0.22}}','2026-12-21 08:47:27.907855','2026-12-21 08:47:27.930297','{"discarded_leftovers":[],"spoiled_parts":[],"uncut_sheets":[],"location":"B"}');
INSERT INTO "plans" VALUES('plan_18f3388b848df1a3c17e66d8ebfd','job_18f3388b7b5db8fc99c8e78426c5','completed','2026-12-21 08:47:28.126505','{"status":"optimal","objective":20,"bound":20,"gap":0,"leftover_value":7.26933333332,"leftover_bound":7.70486186666,"unplaced":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":2,"by_stock":[{"stock_id":"plate_18f3388b607849a83eab73867c34","sheets":2,"cost":20}],"parts":2,"sheet_area":1000000,"part_area":600000,"leftover_area":396800,"waste_area":3200,"yield_percent":60,"cuts":2,"cut_length":1000,"banding":[],"seconds":0.13}}','2026-12-21 08:47:28.150163','2026-12-21 08:47:28.163592','{"discarded_leftovers":[],"spoiled_parts":[],"uncut_sheets":[2],"location":null}');
INSERT INTO "plans" VALUES('plan_18f3388b8da90b9e684bd0df8545','job_18f3388b87d446f94258343b397a','released','2026-12-21 08:47:28.279276','{"status":"optimal","objective":10,"bound":10,"gap":0,"leftover_value":3.63466666666,"leftover_bound":3.67926186666,"unplaced":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":1,"by_stock":[{"stock_id":"plate_18f3388b607849a83eab73867c34","sheets":1,"cost":10}],"parts":1,"sheet_area":500000,"part_area":300000,"leftover_area":198400,"waste_area":1600,"yield_percent":60,"cuts":1,"cut_length":500,"banding":[],"seconds":0.089}}','2026-12-21 08:47:28.302890','2026-12-21 08:47:28.316572',NULL);
INSERT INTO "plans" VALUES('plan_18f3388b9b7c94cfd1e01a07d653','job_18f3388b92af2218474640eee918','accepted','2026-12-21 08:47:28.511240','{"status":"optimal","objective":13,"bound":13,"gap":0,"leftover_value":3.63466666666,"leftover_bound":3.67926186666,"unplaced":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":2,"by_stock":[{"stock_id":"plate_18f3388b607849a83eab73867c34","sheets":1,"cost":10},{"stock_id":"leftover_18f3388b90f9b3910ae701568a94","sheets":1,"cost":3}],"parts":2,"sheet_area":800000,"part_area":600000,"leftover_area":198400,"waste_area":1600,"yield_percent":75,"cuts":1,"cut_length":500,"banding":[],"seconds":0.138}}','2026-12-21 08:47:28.527076',NULL,NULL);
INSERT INTO "plans" VALUES('plan_18f3388ba1970e964d94b6a623dc','job_18f3388b9dc8043fe28fbce002ce','proposed','2026-12-21 08:47:28.613640','{"status":"partial","objective":10,"bound":null,"gap":null,"leftover_value":3.63466666666,"leftover_bound":null,"unplaced":[{"part_id":"order_18f3388b9ce35223b754f5e55159:1","quantity":1,"reason":"Part \"order_18f3388b9ce35223b754f5e55159:1\" (5000 × 500) fits no sheet of \"3/4 oak a2ae7ceb\": it is too large. The largest is 1000 × 500. Check the part''s size and unit, or add a larger plate."}],"surplus":[],"method":"auto","model":null,"summary":{"sheets":1,"by_stock":[{"stock_id":"plate_18f3388b607849a83eab73867c34","sheets":1,"cost":10}],"parts":1,"sheet_area":500000,"part_area":300000,"leftover_area":198400,"waste_area":1600,"yield_percent":60,"cuts":1,"cut_length":500,"banding":[],"seconds":0.053}}',NULL,NULL,NULL);
INSERT INTO "plans" VALUES('plan_18f3388ba68fe7844ee1d50e6030','job_18f3388ba59ef8059788c689745e','proposed','2026-12-21 08:47:28.697058','{"status":"optimal","objective":20,"bound":20,"gap":0,"leftover_value":0,"leftover_bound":null,"unplaced":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":2,"by_stock":[{"stock_id":"board","sheets":2,"cost":20}],"parts":6,"sheet_area":1000000,"part_area":741024,"leftover_area":0,"waste_area":258976,"yield_percent":74.1,"cuts":5,"cut_length":2744,"banding":[],"seconds":0.004}}',NULL,NULL,NULL);
INSERT INTO "plans" VALUES('plan_18f3388ba90a770a1aed6dd27e2c','job_18f3388ba7abb8b6ffccaf46c61b','proposed','2026-12-21 08:47:28.738644','{"status":"optimal","objective":494016,"bound":494016,"gap":0,"leftover_value":0,"leftover_bound":null,"unplaced":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":1,"by_stock":[{"stock_id":"board","sheets":1,"cost":10}],"parts":4,"sheet_area":500000,"part_area":494016,"leftover_area":0,"waste_area":5984,"yield_percent":98.8,"cuts":3,"cut_length":1496,"banding":[],"seconds":0.005}}',NULL,NULL,NULL);
INSERT INTO "plans" VALUES('plan_18f3388bac0a1b12e60804bb4a0b','job_18f3388baac19cbd5e984a4df09d','proposed','2026-12-21 08:47:28.788951','{"status":"optimal","objective":1506,"bound":1506,"gap":0,"leftover_value":0,"leftover_bound":null,"unplaced":[],"surplus":[],"method":"auto","model":null,"summary":{"sheets":2,"by_stock":[{"stock_id":"board","sheets":2,"cost":1506}],"parts":6,"sheet_area":749000,"part_area":741024,"leftover_area":0,"waste_area":7976,"yield_percent":98.94,"cuts":4,"cut_length":1994,"banding":[],"seconds":0.007}}',NULL,NULL,NULL);
CREATE TABLE plates (
	id VARCHAR(40) NOT NULL, 
	reference TEXT, 
	version INTEGER NOT NULL, 
	created_at DATETIME NOT NULL, 
	updated_at DATETIME NOT NULL, 
	material TEXT NOT NULL, 
	name TEXT, 
	length DOUBLE NOT NULL, 
	width DOUBLE NOT NULL, 
	quantity BIGINT, 
	reserved BIGINT NOT NULL, 
	cost DOUBLE, 
	location TEXT, 
	retired BOOLEAN NOT NULL, 
	CONSTRAINT pk_plates PRIMARY KEY (id), 
	CONSTRAINT ck_plates_reserved CHECK (reserved >= 0 AND reserved <= quantity), 
	CONSTRAINT fk_plates_material FOREIGN KEY(material) REFERENCES materials (code)
);
INSERT INTO "plates" VALUES('plate_18f3388b607849a83eab73867c34','P-1',10,'2026-12-21 08:47:27.521059','2026-12-21 08:47:28.525458','3/4 oak a2ae7ceb','Board',1000.0,500.0,21,1,10.0,'hall',0);
INSERT INTO "plates" VALUES('plate_18f3388b61dc9b2658a0982821e1',NULL,2,'2026-12-21 08:47:27.544409','2026-12-21 08:47:27.552446','3/4 oak a2ae7ceb',NULL,900.0,500.0,0,0,NULL,NULL,1);
CREATE TABLE problems (
	job_id VARCHAR(40) NOT NULL, 
	document TEXT NOT NULL, basis TEXT, 
	CONSTRAINT pk_problems PRIMARY KEY (job_id), 
	CONSTRAINT fk_problems_job_id FOREIGN KEY(job_id) REFERENCES jobs (id) ON DELETE CASCADE
);
INSERT INTO "problems" VALUES('job_18f3388b66bd586a5cf1272cc9a2','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f3388b65efd7ad8648441afd7d:1","name":"Side","length":600,"width":498,"quantity":3,"can_rotate":false,"value":null,"material":"3/4 oak a2ae7ceb","banding":{"length_1":{"name":"ABS","thickness":2},"length_2":null,"width_1":null,"width_2":null}}],"stock":[{"id":"plate_18f3388b607849a83eab73867c34","name":"Board","length":1000,"width":500,"quantity":24,"cost":10,"value":null,"trim":null,"material":"3/4 oak a2ae7ceb"},{"id":"leftover_18f3388b6581404fa5cf5fd96fc7","name":"L00002","length":600,"width":500,"quantity":1,"cost":3,"value":3,"trim":0,"material":"3/4 oak a2ae7ceb"}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":null,"materials":{"3/4 oak a2ae7ceb":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f3388b65efd7ad8648441afd7d":1},"materials":{"3/4 oak a2ae7ceb":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any"}}},"turned":[],"parts":[{"part_id":"order_18f3388b65efd7ad8648441afd7d:1","order_id":"order_18f3388b65efd7ad8648441afd7d","order_reference":null,"line":1,"line_id":"side"}]}');
INSERT INTO "problems" VALUES('job_18f3388b7b5db8fc99c8e78426c5','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f3388b7a1dc58cb6a5e243efb7:1","name":"line 1","length":600,"width":500,"quantity":2,"can_rotate":false,"value":null,"material":"3/4 oak a2ae7ceb","banding":null}],"stock":[{"id":"plate_18f3388b607849a83eab73867c34","name":"Board","length":1000,"width":500,"quantity":22,"cost":10,"value":null,"trim":null,"material":"3/4 oak a2ae7ceb"},{"id":"leftover_18f3388b76efc71be51fe6cd2700","name":"L00003","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak a2ae7ceb"},{"id":"leftover_18f3388b76f28413f434efe19246","name":"L00004","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak a2ae7ceb"}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":null,"materials":{"3/4 oak a2ae7ceb":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f3388b7a1dc58cb6a5e243efb7":1},"materials":{"3/4 oak a2ae7ceb":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any"}}},"turned":[],"parts":[{"part_id":"order_18f3388b7a1dc58cb6a5e243efb7:1","order_id":"order_18f3388b7a1dc58cb6a5e243efb7","order_reference":null,"line":1,"line_id":null}]}');
INSERT INTO "problems" VALUES('job_18f3388b87d446f94258343b397a','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f3388b8745b66e5adb3d3723f5:1","name":"line 1","length":600,"width":500,"quantity":1,"can_rotate":false,"value":null,"material":"3/4 oak a2ae7ceb","banding":null}],"stock":[{"id":"plate_18f3388b607849a83eab73867c34","name":"Board","length":1000,"width":500,"quantity":21,"cost":10,"value":null,"trim":null,"material":"3/4 oak a2ae7ceb"},{"id":"leftover_18f3388b76efc71be51fe6cd2700","name":"L00003","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak a2ae7ceb"},{"id":"leftover_18f3388b76f28413f434efe19246","name":"L00004","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak a2ae7ceb"},{"id":"leftover_18f3388b85e0c29f1dca9001d055","name":"L00005","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak a2ae7ceb"}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":null,"materials":{"3/4 oak a2ae7ceb":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f3388b8745b66e5adb3d3723f5":1},"materials":{"3/4 oak a2ae7ceb":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any"}}},"turned":[],"parts":[{"part_id":"order_18f3388b8745b66e5adb3d3723f5:1","order_id":"order_18f3388b8745b66e5adb3d3723f5","order_reference":null,"line":1,"line_id":null}]}');
INSERT INTO "problems" VALUES('job_18f3388b92af2218474640eee918','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f3388b91d25c8ed425af5695fd:1","name":"line 1","length":600,"width":500,"quantity":2,"can_rotate":false,"value":null,"material":"3/4 oak a2ae7ceb","banding":null}],"stock":[{"id":"plate_18f3388b607849a83eab73867c34","name":"Board","length":1000,"width":500,"quantity":21,"cost":10,"value":null,"trim":null,"material":"3/4 oak a2ae7ceb"},{"id":"leftover_18f3388b76efc71be51fe6cd2700","name":"L00003","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak a2ae7ceb"},{"id":"leftover_18f3388b76f28413f434efe19246","name":"L00004","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak a2ae7ceb"},{"id":"leftover_18f3388b85e0c29f1dca9001d055","name":"L00005","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak a2ae7ceb"},{"id":"leftover_18f3388b90f9b3910ae701568a94","name":"L00008","length":600,"width":500,"quantity":1,"cost":3,"value":3,"trim":0,"material":"3/4 oak a2ae7ceb"}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":null,"materials":{"3/4 oak a2ae7ceb":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f3388b91d25c8ed425af5695fd":1},"materials":{"3/4 oak a2ae7ceb":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any"}}},"turned":[],"parts":[{"part_id":"order_18f3388b91d25c8ed425af5695fd:1","order_id":"order_18f3388b91d25c8ed425af5695fd","order_reference":null,"line":1,"line_id":null}]}');
INSERT INTO "problems" VALUES('job_18f3388b9dc8043fe28fbce002ce','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"order_18f3388b9ce35223b754f5e55159:1","name":"line 1","length":5000,"width":500,"quantity":1,"can_rotate":false,"value":null,"material":"3/4 oak a2ae7ceb","banding":null},{"id":"order_18f3388b9d3c91edd8b8f93cdeb1:1","name":"line 1","length":600,"width":500,"quantity":1,"can_rotate":false,"value":null,"material":"3/4 oak a2ae7ceb","banding":null}],"stock":[{"id":"plate_18f3388b607849a83eab73867c34","name":"Board","length":1000,"width":500,"quantity":20,"cost":10,"value":null,"trim":null,"material":"3/4 oak a2ae7ceb"},{"id":"leftover_18f3388b76efc71be51fe6cd2700","name":"L00003","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak a2ae7ceb"},{"id":"leftover_18f3388b76f28413f434efe19246","name":"L00004","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak a2ae7ceb"},{"id":"leftover_18f3388b85e0c29f1dca9001d055","name":"L00005","length":396.8,"width":500,"quantity":1,"cost":1.98,"value":1.98,"trim":0,"material":"3/4 oak a2ae7ceb"}],"saw":{"kerf":0,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":null,"materials":{"3/4 oak a2ae7ceb":{"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":{"min_length":100,"min_width":100,"max_per_sheet":null,"first_stage_only":false,"handling_area":16666.666667}}},"goal":null,"method":"auto","backend":null,"time_limit":0.3,"seed":0,"deterministic":false}','{"revisions":{"order_18f3388b9ce35223b754f5e55159":1,"order_18f3388b9d3c91edd8b8f93cdeb1":1},"materials":{"3/4 oak a2ae7ceb":{"thickness":18.0,"has_grain":true,"saw":{"kerf":3.2,"trim":0,"stages":3,"trimming":true,"first_cut":"any"}}},"turned":[],"parts":[{"part_id":"order_18f3388b9ce35223b754f5e55159:1","order_id":"order_18f3388b9ce35223b754f5e55159","order_reference":null,"line":1,"line_id":null},{"part_id":"order_18f3388b9d3c91edd8b8f93cdeb1:1","order_id":"order_18f3388b9d3c91edd8b8f93cdeb1","order_reference":null,"line":1,"line_id":null}]}');
INSERT INTO "problems" VALUES('job_18f3388ba59ef8059788c689745e','{"variant":"cutting_stock","unit":"mm","parts":[{"id":"side","name":null,"length":498,"width":248,"quantity":6,"can_rotate":false,"value":null,"material":null,"banding":null}],"stock":[{"id":"board","name":null,"length":1000,"width":500,"quantity":null,"cost":10,"value":null,"trim":null,"material":null}],"saw":{"kerf":4,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":null,"materials":null,"goal":null,"method":"auto","backend":null,"time_limit":1,"seed":0,"deterministic":false}',NULL);
INSERT INTO "problems" VALUES('job_18f3388ba7abb8b6ffccaf46c61b','{"variant":"knapsack","unit":"mm","parts":[{"id":"side","name":null,"length":498,"width":248,"quantity":6,"can_rotate":false,"value":null,"material":null,"banding":null}],"stock":[{"id":"board","name":null,"length":1000,"width":500,"quantity":null,"cost":10,"value":null,"trim":null,"material":null}],"saw":{"kerf":4,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":null,"materials":null,"goal":null,"method":"auto","backend":null,"time_limit":1,"seed":0,"deterministic":false}',NULL);
INSERT INTO "problems" VALUES('job_18f3388baac19cbd5e984a4df09d','{"variant":"strip_packing","unit":"mm","parts":[{"id":"side","name":null,"length":498,"width":248,"quantity":6,"can_rotate":false,"value":null,"material":null,"banding":null}],"stock":[{"id":"board","name":null,"length":1000,"width":500,"quantity":null,"cost":10,"value":null,"trim":null,"material":null}],"saw":{"kerf":4,"trim":0,"stages":3,"trimming":true,"first_cut":"any"},"leftovers":null,"materials":null,"goal":null,"method":"auto","backend":null,"time_limit":1,"seed":0,"deterministic":false}',NULL);
INSERT INTO "problems" VALUES('job_18f3388bea8b69dcbffe565db0a3','{"parts": [{"id": "side", "length": 498, "width": 248, "quantity": 6}], "stock": [{"id": "board", "length": 1000, "width": 500, "cost": 10}], "saw": {"kerf": 4}}',NULL);
INSERT INTO "problems" VALUES('job_18f3388beab134c214a217ab6433','{"parts": [{"id": "side", "length": 498, "width": 248, "quantity": 6}], "stock": [{"id": "board", "length": 1000, "width": 500, "cost": 10}], "saw": {"kerf": 4}}',NULL);
INSERT INTO "problems" VALUES('job_18f3388beab77596efbba88868c7','{"parts": [{"id": "side", "length": 498, "width": 248, "quantity": 6}], "stock": [{"id": "board", "length": 1000, "width": 500, "cost": 10}], "saw": {"kerf": 4}}',NULL);
INSERT INTO "problems" VALUES('job_18f3388beabbde7f642cc72495ec','{"parts": [{"id": "side", "length": 498, "width": 248, "quantity": 6}], "stock": [{"id": "board", "length": 1000, "width": 500, "cost": 10}], "saw": {"kerf": 4}}',NULL);
CREATE TABLE webhooks (
	id VARCHAR(40) NOT NULL, 
	url TEXT NOT NULL, 
	events JSON NOT NULL, 
	name TEXT, 
	secret TEXT NOT NULL, 
	created_at DATETIME NOT NULL, 
	CONSTRAINT pk_webhooks PRIMARY KEY (id)
);
INSERT INTO "webhooks" VALUES('webhook_18f3388b5f7637c6c94e22683a87','http://127.0.0.1:40891/erp','["job.succeeded", "job.failed", "job.cancelled", "plan.proposed", "plan.accepted", "plan.completed", "plan.released"]','erp','whsec_zEJvI6v0zfzvHoNmUNvbpIdVB1IhIZjFfdIJQFs6E7U=','2026-12-21 08:47:27.504169');
INSERT INTO "webhooks" VALUES('webhook_18f3388b5fcf4f4591b9756c4fc3','http://127.0.0.1:40891/broken','["plan.released"]','broken','whsec_5h3NQXusnyQwl0iym75p0m15j844THAuP2tGHqaaoIs=','2026-12-21 08:47:27.510001');
CREATE TABLE workers (
	id VARCHAR(40) NOT NULL, 
	lease_until DATETIME NOT NULL, 
	CONSTRAINT pk_workers PRIMARY KEY (id)
);
INSERT INTO "workers" VALUES('worker_0000000000000000000000000000','2026-12-21 08:47:44.850094');
CREATE INDEX ix_jobs_status_id ON jobs (status, id);
CREATE INDEX ix_plans_state_id ON plans (state, id);
CREATE INDEX ix_plates_material_id ON plates (material, id);
CREATE INDEX ix_plates_reference_id ON plates (reference, id);
CREATE INDEX ix_leftovers_on_rack_id ON leftovers (on_rack, id);
CREATE INDEX ix_leftovers_material_on_rack_id ON leftovers (material, on_rack, id);
CREATE INDEX ix_leftovers_state_id ON leftovers (state, id);
CREATE INDEX ix_leftovers_reference_id ON leftovers (reference, id);
CREATE INDEX ix_leftovers_location_id ON leftovers (location, id);
CREATE INDEX ix_leftovers_plan_id_id ON leftovers (plan_id, id);
CREATE INDEX ix_orders_state_id ON orders (state, id);
CREATE INDEX ix_orders_reference_id ON orders (reference, id);
CREATE INDEX ix_order_lines_material_order_id ON order_lines (material, order_id);
CREATE INDEX ix_job_orders_order_id ON job_orders (order_id);
CREATE INDEX ix_movements_material_id ON movements (material, id);
CREATE INDEX ix_movements_stock_id_id ON movements (stock_id, id);
CREATE INDEX ix_movements_plan_id_id ON movements (plan_id, id);
CREATE INDEX ix_movements_kind_id ON movements (kind, id);
CREATE INDEX ix_movements_created_at ON movements (created_at);
CREATE INDEX ix_answers_created_at ON answers (created_at);
CREATE INDEX ix_deliveries_webhook_id_id ON deliveries (webhook_id, id);
CREATE INDEX ix_deliveries_webhook_id_state_id ON deliveries (webhook_id, state, id);
CREATE INDEX ix_deliveries_webhook_id_next_attempt_at ON deliveries (webhook_id, next_attempt_at);
CREATE INDEX ix_deliveries_created_at ON deliveries (created_at);
CREATE INDEX ix_leftovers_length ON leftovers (length);
CREATE INDEX ix_leftovers_width ON leftovers (width);
CREATE INDEX ix_movements_material_kind_id ON movements (material, kind, id);
COMMIT;
